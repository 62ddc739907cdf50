<?xml version="1.0"?>
<form>
    <label name="cutoff"/>
    <field name="cutoff" width="8" xexpand="0"/>
</form>
