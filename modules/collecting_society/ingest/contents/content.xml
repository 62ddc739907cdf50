<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="content_view_list_ingest">
            <field name="model">archiving.content</field>
            <field name="inherit" ref="archiving.content_view_list"/>
            <field name="name">content_list_ingest</field>
        </record>
        <record model="ir.ui.view" id="content_view_form_ingest">
            <field name="model">archiving.content</field>
            <field name="inherit" ref="archiving.content_view_form"/>
            <field name="name">content_form_ingest</field>
        </record>

        <record model="ir.action.act_window" id="act_ingest_content">
            <field name="name">Contents</field>
            <field name="res_model">archiving.content</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_ingest_content_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_ingest_content"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_ingest_content_domain_uploaded">
            <field name="name">Uploaded</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('processing_state', '=', 'uploaded')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_ingest_content"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_ingest_content_domain_previewed">
            <field name="name">Previewed</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('processing_state', '=', 'previewed')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_ingest_content"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_ingest_content_domain_checksummed">
            <field name="name">Checksummed</field>
            <field name="sequence" eval="40"/>
            <field name="domain" eval="[('processing_state', '=', 'checksummed')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_ingest_content"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_ingest_content_domain_fingerprinted">
            <field name="name">Fingerprinted</field>
            <field name="sequence" eval="50"/>
            <field name="domain" eval="[('processing_state', '=', 'fingerprinted')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_ingest_content"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_ingest_content_domain_dropped">
            <field name="name">Dropped</field>
            <field name="sequence" eval="60"/>
            <field name="domain" eval="[('processing_state', '=', 'dropped')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_ingest_content"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_ingest_content_domain_archived">
            <field name="name">Archived</field>
            <field name="sequence" eval="70"/>
            <field name="domain" eval="[('processing_state', '=', 'archived')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_ingest_content"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_ingest_content_domain_rejected">
            <field name="name">Rejected</field>
            <field name="sequence" eval="80"/>
            <field name="domain" eval="[('processing_state', '=', 'rejected')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_ingest_content"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_ingest_content_domain_unknown">
            <field name="name">Unknown</field>
            <field name="sequence" eval="90"/>
            <field name="domain" eval="[('processing_state', '=', 'unknown')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_ingest_content"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_ingest_content_domain_tobedeleted">
            <field name="name">Deleted</field>
            <field name="sequence" eval="100"/>
            <field name="domain" eval="[('processing_state', '=', 'tobedeleted')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_ingest_content"/>
        </record>
        <menuitem parent="menu_ingest" action="act_ingest_content" sequence="10" icon="tryton-list" id="menu_ingest_content"/>

        <record model="ir.action.act_window" id="act_content_duplicates">
            <field name="name">Duplicates</field>
            <field name="res_model">archiving.content</field>
            <field name="domain" eval="[('duplicate_of', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_content_duplicates_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">archiving.content,-1</field>
            <field name="action" ref="act_content_duplicates"/>
        </record>
        <record model="ir.action.act_window" id="act_content_of_web_user">
            <field name="name">Contents</field>
            <field name="res_model">archiving.content</field>
            <field name="domain" eval="[('uploader', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_content_of_web_user_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">web.user,-1</field>
            <field name="action" ref="act_content_of_web_user"/>
        </record>

        <record model="ir.model.access" id="access_content_previews">
            <field name="model">archiving.content</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.model.button" id="content_process_again_button">
            <field name="model">archiving.content</field>
            <field name="name">process_again</field>
            <field name="string">Process Again</field>
            <field name="confirm">Send the file through all stages again?</field>
        </record>
        <record model="ir.model.button-res.group" id="content_process_again_button_group_repertoire_admin">
            <field name="button" ref="content_process_again_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
    </data>
</tryton>
