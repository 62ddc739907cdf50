<?xml version="1.0"?>
<tree editable="1">
    <field name="name"/>
    <field name="examples" expand="1"/>
    <field name="meaning" width="200"/>
    <field name="cells" tree_invisible="1"/>
</tree>
