<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="harddisk_test_view_list">
            <field name="model">archiving.harddisk.test</field>
            <field name="type">tree</field>
            <field name="name">harddisk_test_list</field>
        </record>
        <record model="ir.ui.view" id="harddisk_test_view_form">
            <field name="model">archiving.harddisk.test</field>
            <field name="type">form</field>
            <field name="name">harddisk_test_form</field>
        </record>

        <record model="ir.action.act_window" id="act_harddisk_test">
            <field name="name">Harddisk Tests</field>
            <field name="res_model">archiving.harddisk.test</field>
        </record>
        <menuitem parent="menu_archiving" action="act_harddisk_test" sequence="34" icon="tryton-list" id="menu_harddisk_test"/>

        <record model="ir.model.access" id="access_harddisk_test">
            <field name="model">archiving.harddisk.test</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_harddisk_test_staff">
            <field name="model">archiving.harddisk.test</field>
            <field name="group" ref="group_storehouse"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
    <data noupdate="1">
        <record model="ir.cron" id="cron_remind_of_tests">
            <field name="method">archiving.harddisk.test|remind</field>
            <field name="interval_number" eval="1"/>
            <field name="interval_type">weeks</field>
        </record>
    </data>
</tryton>
