<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.icon" id="icon_exchange">
            <field name="name">society-exchange</field>
            <field name="path">icons/society-exchange.svg</field>
        </record>
        <menuitem name="Exchange" parent="collecting_society.menu_repertoire" sequence="65" icon="society-exchange" id="menu_exchange"/>
        <record model="ir.ui.view" id="file_view_form">
            <field name="model">exchange.file</field>
            <field name="type">form</field>
            <field name="name">file_form</field>
        </record>
        <record model="ir.ui.view" id="file_view_list">
            <field name="model">exchange.file</field>
            <field name="type">tree</field>
            <field name="name">file_list</field>
        </record>
        <record model="ir.action.act_window" id="act_file">
            <field name="name">Exchanged Files</field>
            <field name="res_model">exchange.file</field>
        </record>
        <record model="ir.action.act_window.view" id="act_file_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="file_view_list"/>
            <field name="act_window" ref="act_file"/>
        </record>
        <record model="ir.action.act_window.view" id="act_file_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="file_view_form"/>
            <field name="act_window" ref="act_file"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_file_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_file"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_file_domain_received">
            <field name="name">Received</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('direction', '=', 'received')]" pyson="1"/>
            <field name="act_window" ref="act_file"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_file_domain_sent">
            <field name="name">Sent</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('direction', '=', 'sent')]" pyson="1"/>
            <field name="act_window" ref="act_file"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_file_domain_rejected">
            <field name="name">Rejected</field>
            <field name="sequence" eval="40"/>
            <field name="domain" eval="[('state', '=', 'rejected')]" pyson="1"/>
            <field name="act_window" ref="act_file"/>
        </record>
        <record model="ir.action.act_window" id="act_file_form">
            <field name="name">Exchanged Files</field>
            <field name="res_model">exchange.file</field>
        </record>
        <record model="ir.action.act_window.view" id="act_file_form_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="file_view_form"/>
            <field name="act_window" ref="act_file_form"/>
        </record>
        <record model="ir.action.act_window.view" id="act_file_form_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="file_view_list"/>
            <field name="act_window" ref="act_file_form"/>
        </record>
        <menuitem parent="menu_exchange" action="act_file" sequence="10" icon="tryton-list" id="menu_file"/>
        <record model="ir.model.access" id="access_file">
            <field name="model">exchange.file</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_file_repertoire_admin">
            <field name="model">exchange.file</field>
            <field name="group" ref="collecting_society.group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_piece">
            <field name="model">exchange.piece</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.button" id="file_show_entries_button">
            <field name="model">exchange.file</field>
            <field name="name">show_entries</field>
            <field name="string">Show the Entries</field>
        </record>
        <record model="ir.model.button-res.group" id="file_show_entries_button_group_repertoire_admin">
            <field name="button" ref="file_show_entries_button"/>
            <field name="group" ref="collecting_society.group_repertoire_admin"/>
        </record>
        <record model="ir.ui.view" id="entry_view_form">
            <field name="model">exchange.entry</field>
            <field name="type">form</field>
            <field name="name">entry_form</field>
        </record>
        <record model="ir.ui.view" id="entry_view_list">
            <field name="model">exchange.entry</field>
            <field name="type">tree</field>
            <field name="name">entry_list</field>
        </record>
        <record model="ir.action.act_window" id="act_entry">
            <field name="name">Entries</field>
            <field name="res_model">exchange.entry</field>
            <field name="domain" eval="[('file', '=', Eval('active_id', -1))]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.view" id="act_entry_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="entry_view_list"/>
            <field name="act_window" ref="act_entry"/>
        </record>
        <record model="ir.action.act_window.view" id="act_entry_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="entry_view_form"/>
            <field name="act_window" ref="act_entry"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_entry_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_entry"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_entry_domain_remarked">
            <field name="name">With Remarks</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('remarks', '!=', None)]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_entry"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_entry_domain_refused">
            <field name="name">Refused</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('status', 'in', ['CO', 'NP', 'RC', 'RJ'])]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_entry"/>
        </record>
        <record model="ir.model.access" id="access_entry">
            <field name="model">exchange.entry</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_entry_repertoire_admin">
            <field name="model">exchange.entry</field>
            <field name="group" ref="collecting_society.group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
</tryton>
