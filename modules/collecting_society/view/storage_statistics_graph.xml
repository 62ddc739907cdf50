<?xml version="1.0"?>
<graph legend="0">
    <x>
        <field name="storehouse"/>
    </x>
    <y>
        <field name="gigabytes" color="#267f82"/>
    </y>
</graph>
