<?xml version="1.0"?>
<form col="2">
    <label id="what" string="Marks each open line that has neither a proposal nor a claim, in later reports too." colspan="2" xalign="0"/>
    <label name="report"/>
    <field name="report"/>
</form>
