<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="fingerprint_match_view_list">
            <field name="model">repertoire.fingerprint.match</field>
            <field name="type">tree</field>
            <field name="name">fingerprint_match_list</field>
        </record>
        <record model="ir.ui.view" id="fingerprint_match_view_form">
            <field name="model">repertoire.fingerprint.match</field>
            <field name="type">form</field>
            <field name="name">fingerprint_match_form</field>
        </record>
        <record model="ir.ui.view" id="fingerprint_match_cutoff_view_form">
            <field name="model">repertoire.fingerprint.match.cutoff</field>
            <field name="type">form</field>
            <field name="name">fingerprint_match_cutoff_form</field>
        </record>
        <record model="ir.action.act_window" id="act_fingerprint_match">
            <field name="name">Matches</field>
            <field name="res_model">repertoire.fingerprint.match</field>
            <field name="context_model">repertoire.fingerprint.match.cutoff</field>
            <field name="context_domain" eval="[('confidence', '&gt;=', If(Bool(Eval('cutoff')), Eval('cutoff', 0), 0))]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_fingerprint_match_domain_open">
            <field name="name">To Review</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('state', '=', 'open')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_fingerprint_match"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_fingerprint_match_domain_same">
            <field name="name">Same Recording</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('state', '=', 'same')]" pyson="1"/>
            <field name="act_window" ref="act_fingerprint_match"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_fingerprint_match_domain_derivative">
            <field name="name">Derivative</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('state', '=', 'derivative')]" pyson="1"/>
            <field name="act_window" ref="act_fingerprint_match"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_fingerprint_match_domain_unrelated">
            <field name="name">Unrelated</field>
            <field name="sequence" eval="40"/>
            <field name="domain" eval="[('state', '=', 'unrelated')]" pyson="1"/>
            <field name="act_window" ref="act_fingerprint_match"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_fingerprint_match_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="9999"/>
            <field name="act_window" ref="act_fingerprint_match"/>
        </record>
        <menuitem parent="menu_ingest" action="act_fingerprint_match" sequence="50" icon="tryton-list" id="menu_fingerprint_match"/>
        <record model="ir.action.act_window" id="act_match_of_content">
            <field name="name">Matches</field>
            <field name="res_model">repertoire.fingerprint.match</field>
            <field name="domain" eval="['OR', ('lower.content', 'in', Eval('active_ids', [])), ('higher.content', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_match_of_content_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">archiving.content,-1</field>
            <field name="action" ref="act_match_of_content"/>
        </record>
        <record model="ir.model.access" id="access_fingerprint_match">
            <field name="model">repertoire.fingerprint.match</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_fingerprint_match_repertoire_admin">
            <field name="model">repertoire.fingerprint.match</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.model.button" id="match_mark_same_button">
            <field name="model">repertoire.fingerprint.match</field>
            <field name="name">mark_same</field>
            <field name="string">Same Recording</field>
            <field name="confirm">If two web users uploaded these, a dispute is opened and both are told. Go on?</field>
        </record>
        <record model="ir.model.button-res.group" id="match_mark_same_button_group_repertoire_admin">
            <field name="button" ref="match_mark_same_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="match_mark_derivative_button">
            <field name="model">repertoire.fingerprint.match</field>
            <field name="name">mark_derivative</field>
            <field name="string">Derivative</field>
            <field name="help">A cover, a remix, a sample or a part of a medley</field>
        </record>
        <record model="ir.model.button-res.group" id="match_mark_derivative_button_group_repertoire_admin">
            <field name="button" ref="match_mark_derivative_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="match_mark_unrelated_button">
            <field name="model">repertoire.fingerprint.match</field>
            <field name="name">mark_unrelated</field>
            <field name="string">Unrelated</field>
        </record>
        <record model="ir.model.button-res.group" id="match_mark_unrelated_button_group_repertoire_admin">
            <field name="button" ref="match_mark_unrelated_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.model.field.access" id="access_content_player">
            <field name="model">archiving.content</field>
            <field name="field">player</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
        </record>
        <record model="ir.model.field.access" id="access_content_player_repertoire_admin">
            <field name="model">archiving.content</field>
            <field name="field">player</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
        </record>
        <record model="ir.model.field.access" id="access_content_player_dispute_assignee">
            <field name="model">archiving.content</field>
            <field name="field">player</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
        </record>
        <record model="ir.model.field.access" id="access_content_preview_file">
            <field name="model">archiving.content</field>
            <field name="field">preview_file</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
        </record>
        <record model="ir.model.field.access" id="access_content_preview_file_repertoire_admin">
            <field name="model">archiving.content</field>
            <field name="field">preview_file</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
        </record>
        <record model="ir.model.field.access" id="access_content_preview_file_dispute_assignee">
            <field name="model">archiving.content</field>
            <field name="field">preview_file</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
        </record>
    </data>
</tryton>
