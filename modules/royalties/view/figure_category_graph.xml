<?xml version="1.0"?>
<graph type="vbar">
    <x>
        <field name="category"/>
    </x>
    <y>
        <field name="credited"/>
        <field name="deducted"/>
        <field name="held"/>
        <field name="unidentified"/>
    </y>
</graph>
