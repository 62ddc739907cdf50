<?xml version="1.0"?>
<tree creatable="0">
    <field name="charge" expand="1"/>
    <field name="year" grouping="0"/>
    <field name="unclaimed" sum="1"/>
    <field name="listed_on"/>
    <field name="published_on"/>
    <field name="step"/>
    <field name="deadline"/>
    <button name="give_list" multiple="1"/>
    <button name="publish" multiple="1"/>
    <button name="give_up" multiple="1"/>
</tree>
