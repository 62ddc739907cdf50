<?xml version="1.0"?>
<form>
    <label name="creation"/>
    <field name="creation"/>
    <label name="society"/>
    <field name="society"/>
    <label name="status"/>
    <field name="status"/>
    <label name="is_withheld"/>
    <field name="is_withheld"/>
    <label name="number"/>
    <field name="number"/>
    <label name="iswc"/>
    <field name="iswc"/>
    <label name="file"/>
    <field name="file"/>
    <label name="is_accepted"/>
    <field name="is_accepted"/>
    <separator name="remarks_text" colspan="4"/>
    <field name="remarks_text" colspan="4"/>
    <separator name="messages_text" colspan="4"/>
    <field name="messages_text" colspan="4"/>
    <group id="buttons" colspan="4" col="-1">
        <button name="send_again" icon="tryton-refresh"/>
    </group>
</form>
