<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="dispute_view_list">
            <field name="model">repertoire.dispute</field>
            <field name="type">tree</field>
            <field name="name">dispute_list</field>
        </record>
        <record model="ir.ui.view" id="dispute_view_form">
            <field name="model">repertoire.dispute</field>
            <field name="type">form</field>
            <field name="name">dispute_form</field>
        </record>
        <record model="ir.ui.view" id="dispute_comment_view_list">
            <field name="model">repertoire.dispute.comment</field>
            <field name="type">tree</field>
            <field name="name">dispute_comment_list</field>
        </record>
        <record model="ir.ui.view" id="dispute_comment_view_form">
            <field name="model">repertoire.dispute.comment</field>
            <field name="type">form</field>
            <field name="name">dispute_comment_form</field>
        </record>

        <record model="ir.action.act_window" id="act_dispute">
            <field name="name">Disputes</field>
            <field name="res_model">repertoire.dispute</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_dispute_domain_unassigned">
            <field name="name">Unassigned</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('state', '=', 'requested')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_dispute"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_dispute_domain_mine">
            <field name="name">Mine</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('state', '=', 'assigned'), ('assignee', '=', Eval('_user', -1))]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_dispute"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_dispute_domain_assigned">
            <field name="name">Assigned</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('state', '=', 'assigned')]" pyson="1"/>
            <field name="act_window" ref="act_dispute"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_dispute_domain_correcting">
            <field name="name">To Correct</field>
            <field name="sequence" eval="35"/>
            <field name="domain" eval="[('is_correcting', '=', True)]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_dispute"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_dispute_domain_resolved">
            <field name="name">Resolved</field>
            <field name="sequence" eval="40"/>
            <field name="domain" eval="[('state', '=', 'resolved')]" pyson="1"/>
            <field name="act_window" ref="act_dispute"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_dispute_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="50"/>
            <field name="act_window" ref="act_dispute"/>
        </record>
        <menuitem parent="menu_mediation" action="act_dispute" sequence="10" icon="tryton-list" id="menu_dispute"/>

        <record model="ir.action.act_window" id="act_dispute_opened">
            <field name="name">Disputes</field>
            <field name="res_model">repertoire.dispute</field>
        </record>

        <record model="ir.model.button" id="dispute_assign_button">
            <field name="model">repertoire.dispute</field>
            <field name="name">assign</field>
            <field name="string">Assign to Me</field>
        </record>
        <record model="ir.model.button-res.group" id="dispute_assign_button_group_dispute_assignee">
            <field name="button" ref="dispute_assign_button"/>
            <field name="group" ref="group_dispute_assignee"/>
        </record>
        <record model="ir.model.button" id="dispute_look_again_button">
            <field name="model">repertoire.dispute</field>
            <field name="name">look_again</field>
            <field name="string">Look Again</field>
            <field name="help">Decide on the object as it is now.</field>
        </record>
        <record model="ir.model.button-res.group" id="dispute_look_again_button_group_dispute_assignee">
            <field name="button" ref="dispute_look_again_button"/>
            <field name="group" ref="group_dispute_assignee"/>
        </record>
        <record model="ir.model.button" id="dispute_uphold_button">
            <field name="model">repertoire.dispute</field>
            <field name="name">uphold</field>
            <field name="string">Uphold</field>
            <field name="confirm">Grant the request, and apply it now? This is final.</field>
        </record>
        <record model="ir.model.button-res.group" id="dispute_uphold_button_group_dispute_assignee">
            <field name="button" ref="dispute_uphold_button"/>
            <field name="group" ref="group_dispute_assignee"/>
        </record>
        <record model="ir.model.button" id="dispute_dismiss_button">
            <field name="model">repertoire.dispute</field>
            <field name="name">dismiss</field>
            <field name="string">Dismiss</field>
            <field name="confirm">Turn down the request? This is final.</field>
        </record>
        <record model="ir.model.button-res.group" id="dispute_dismiss_button_group_dispute_assignee">
            <field name="button" ref="dispute_dismiss_button"/>
            <field name="group" ref="group_dispute_assignee"/>
        </record>
        <record model="ir.model.button" id="dispute_lift_hold_button">
            <field name="model">repertoire.dispute</field>
            <field name="name">lift_hold</field>
            <field name="string">Lift Hold</field>
            <field name="help">Let bases pay the shares while the dispute is open.</field>
        </record>
        <record model="ir.model.button-res.group" id="dispute_lift_hold_button_group_dispute_assignee">
            <field name="button" ref="dispute_lift_hold_button"/>
            <field name="group" ref="group_dispute_assignee"/>
        </record>
        <record model="ir.model.button" id="dispute_place_hold_button">
            <field name="model">repertoire.dispute</field>
            <field name="name">place_hold</field>
            <field name="string">Place Hold</field>
            <field name="help">Hold what is contested or, if that is held or is nothing, all that is at stake.</field>
        </record>
        <record model="ir.model.button-res.group" id="dispute_place_hold_button_group_dispute_assignee">
            <field name="button" ref="dispute_place_hold_button"/>
            <field name="group" ref="group_dispute_assignee"/>
        </record>

        <record model="ir.ui.view" id="dispute_statement_view_list">
            <field name="model">repertoire.dispute.statement</field>
            <field name="type">tree</field>
            <field name="name">dispute_statement_list</field>
        </record>
        <record model="ir.ui.view" id="dispute_statement_view_form">
            <field name="model">repertoire.dispute.statement</field>
            <field name="type">form</field>
            <field name="name">dispute_statement_form</field>
        </record>
    </data>
</tryton>
