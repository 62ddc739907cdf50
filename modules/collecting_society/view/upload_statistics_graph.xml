<?xml version="1.0"?>
<graph>
    <x>
        <field name="date"/>
    </x>
    <y>
        <field name="accepted" color="#267f82"/>
        <field name="rejected" color="#c0392b"/>
    </y>
</graph>
