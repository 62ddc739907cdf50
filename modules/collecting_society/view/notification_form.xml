<?xml version="1.0"?>
<form>
    <label name="web_user"/>
    <field name="web_user"/>
    <label name="time"/>
    <field name="time"/>
    <label name="kind"/>
    <field name="kind"/>
    <label name="about"/>
    <field name="about"/>
    <label name="subject"/>
    <field name="subject" colspan="3"/>
    <field name="text" colspan="4"/>
    <label name="read_at"/>
    <field name="read_at"/>
    <label name="mailed_at"/>
    <field name="mailed_at"/>
    <label name="code"/>
    <field name="code"/>
    <label name="mail_due"/>
    <field name="mail_due"/>
    <label name="mail_error"/>
    <field name="mail_error" colspan="2"/>
    <button name="mail_again"/>
</form>
