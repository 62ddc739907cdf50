<?xml version="1.0"?>
<tree>
    <field name="year" expand="1" grouping="0"/>
    <field name="published_on"/>
</tree>
