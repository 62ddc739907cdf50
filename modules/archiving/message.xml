<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_turnstile_name_unique">
            <field name="text">A turnstile with this name already exists.</field>
        </record>
        <record model="ir.message" id="msg_storehouse_code_unique">
            <field name="text">Another storehouse has this code. Choose a different one.</field>
        </record>
        <record model="ir.message" id="msg_storehouse_code_form">
            <field name="text">"%(code)s" cannot be a storehouse code. Use up to 16 letters and digits, such as DÜ1.</field>
        </record>
        <record model="ir.message" id="msg_storehouse_missing">
            <field name="text">There is no storehouse with the code "%(code)s". Create it, or rename the target file.</field>
        </record>
        <record model="ir.message" id="msg_label_code_unique">
            <field name="text">Another label has this code.</field>
        </record>
        <record model="ir.message" id="msg_content_uuid_unique">
            <field name="text">Another content has this UUID.</field>
        </record>
        <record model="ir.message" id="msg_content_uuid_form">
            <field name="text">"%(uuid)s" is not a UUID in lower case.</field>
        </record>
        <record model="ir.message" id="msg_content_fixed">
            <field name="text">The field "%(field)s" of "%(record)s" describes stored bytes and cannot change.</field>
        </record>
        <record model="ir.message" id="msg_copy_unique">
            <field name="text">A storehouse holds a content only once.</field>
        </record>
        <record model="ir.message" id="msg_copy_differs">
            <field name="text">The bytes in storehouse "%(code)s" are not those of "%(content)s". Deliver the file again.</field>
        </record>
    </data>
</tryton>
