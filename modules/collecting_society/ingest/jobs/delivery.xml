<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="content_view_list_undelivered">
            <field name="model">archiving.content</field>
            <field name="type">tree</field>
            <field name="priority" eval="30"/>
            <field name="name">content_list_undelivered</field>
        </record>
        <record model="ir.action.act_window" id="act_content_undelivered">
            <field name="name">Waiting for a Storehouse</field>
            <field name="res_model">archiving.content</field>
            <field name="domain" eval="[('delivery_fault', '!=', None)]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.view" id="act_content_undelivered_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="content_view_list_undelivered"/>
            <field name="act_window" ref="act_content_undelivered"/>
        </record>
        <record model="ir.action.act_window.view" id="act_content_undelivered_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="archiving.content_view_form"/>
            <field name="act_window" ref="act_content_undelivered"/>
        </record>
        <menuitem parent="archiving.menu_content" action="act_content_undelivered" sequence="20" icon="tryton-list" id="menu_content_undelivered"/>
    </data>
</tryton>
