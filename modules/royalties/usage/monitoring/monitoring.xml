<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="usage_play_view_list">
            <field name="model">royalties.usage.play</field>
            <field name="type">tree</field>
            <field name="name">usage_play_list</field>
        </record>
        <record model="ir.ui.view" id="usage_play_view_form">
            <field name="model">royalties.usage.play</field>
            <field name="type">form</field>
            <field name="name">usage_play_form</field>
        </record>
        <record model="ir.ui.view" id="usage_recording_view_list">
            <field name="model">royalties.usage.recording</field>
            <field name="type">tree</field>
            <field name="name">usage_recording_list</field>
        </record>
        <record model="ir.ui.view" id="usage_recording_view_form">
            <field name="model">royalties.usage.recording</field>
            <field name="type">form</field>
            <field name="name">usage_recording_form</field>
        </record>
        <record model="ir.ui.view" id="report_monitoring_view_form">
            <field name="model">royalties.usage.report</field>
            <field name="inherit" ref="usage_report_view_form"/>
            <field name="name">report_monitoring_form</field>
        </record>

        <record model="ir.action.act_window" id="act_usage_play">
            <field name="name">Plays</field>
            <field name="res_model">royalties.usage.play</field>
            <field name="domain" eval="[('report.state', 'in', ['ready', 'replaced'])]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_usage_play_domain_doubtful">
            <field name="name">Doubtful</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('state', '=', 'proposed'), ('report.state', '=', 'ready')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_usage_play"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_usage_play_domain_unknown">
            <field name="name">Unidentified</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('state', '=', 'unidentified'), ('report.state', '=', 'ready')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_usage_play"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_usage_play_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="30"/>
            <field name="act_window" ref="act_usage_play"/>
        </record>
        <menuitem parent="menu_usage_report" action="act_usage_play" sequence="10" icon="tryton-list" id="menu_usage_play"/>
        <record model="ir.action.act_window" id="act_usage_report_plays">
            <field name="name">Plays</field>
            <field name="res_model">royalties.usage.play</field>
            <field name="domain" eval="[('report', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_usage_report_plays_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">royalties.usage.report,-1</field>
            <field name="action" ref="act_usage_report_plays"/>
        </record>
        <record model="ir.action-res.group" id="act_usage_report_plays_licensing">
            <field name="action" ref="act_usage_report_plays"/>
            <field name="group" ref="group_licensing"/>
        </record>

        <record model="ir.model.button" id="usage_play_confirm_button">
            <field name="model">royalties.usage.play</field>
            <field name="name">confirm</field>
            <field name="string">Confirm</field>
        </record>
        <record model="ir.model.button-res.group" id="usage_play_confirm_button_licensing">
            <field name="button" ref="usage_play_confirm_button"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.model.button" id="usage_play_mark_wrong_button">
            <field name="model">royalties.usage.play</field>
            <field name="name">mark_wrong</field>
            <field name="string">Wrong</field>
        </record>
        <record model="ir.model.button-res.group" id="usage_play_mark_wrong_button_licensing">
            <field name="button" ref="usage_play_mark_wrong_button"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.model.button" id="usage_play_mark_elsewhere_button">
            <field name="model">royalties.usage.play</field>
            <field name="name">mark_elsewhere</field>
            <field name="string">Not Ours</field>
        </record>
        <record model="ir.model.button-res.group" id="usage_play_mark_elsewhere_button_licensing">
            <field name="button" ref="usage_play_mark_elsewhere_button"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.model.button" id="usage_play_undo_button">
            <field name="model">royalties.usage.play</field>
            <field name="name">undo</field>
            <field name="string">Undo</field>
        </record>
        <record model="ir.model.button-res.group" id="usage_play_undo_button_licensing">
            <field name="button" ref="usage_play_undo_button"/>
            <field name="group" ref="group_licensing"/>
        </record>

        <record model="ir.model.access" id="access_usage_play">
            <field name="model">royalties.usage.play</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_play_licensing">
            <field name="model">royalties.usage.play</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_recording">
            <field name="model">royalties.usage.recording</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_recording_licensing">
            <field name="model">royalties.usage.recording</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
    <data noupdate="1">
        <record model="ir.cron" id="cron_monitor">
            <field name="method">royalties.usage.report|monitor</field>
            <field name="interval_number" eval="1"/>
            <field name="interval_type">minutes</field>
        </record>
    </data>
</tryton>
