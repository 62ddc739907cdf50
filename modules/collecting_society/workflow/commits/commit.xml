<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="review_start_view_form">
            <field name="model">repertoire.review.start</field>
            <field name="type">form</field>
            <field name="name">review_start_form</field>
        </record>
        <record model="ir.action.wizard" id="wizard_review">
            <field name="name">Revise or Reject</field>
            <field name="wiz_name">repertoire.review</field>
        </record>
        <record model="ir.action-res.group" id="wizard_review_group_repertoire_admin">
            <field name="action" ref="wizard_review"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.action.keyword" id="wizard_review_keyword_artist">
            <field name="keyword">form_action</field>
            <field name="model">repertoire.artist,-1</field>
            <field name="action" ref="wizard_review"/>
        </record>
        <record model="ir.action.keyword" id="wizard_review_keyword_release">
            <field name="keyword">form_action</field>
            <field name="model">repertoire.release,-1</field>
            <field name="action" ref="wizard_review"/>
        </record>
        <record model="ir.action.keyword" id="wizard_review_keyword_creation">
            <field name="keyword">form_action</field>
            <field name="model">repertoire.creation,-1</field>
            <field name="action" ref="wizard_review"/>
        </record>

        <record model="ir.ui.view" id="artist_view_list_commit">
            <field name="model">repertoire.artist</field>
            <field name="inherit" ref="artist_view_list"/>
            <field name="name">commit_list</field>
        </record>
        <record model="ir.ui.view" id="artist_view_form_commit">
            <field name="model">repertoire.artist</field>
            <field name="inherit" ref="artist_view_form"/>
            <field name="name">commit_form</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_artist_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_artist"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_artist_domain_committed">
            <field name="name">To Review</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('commit_state', '=', 'committed')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_artist"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_artist_domain_revised">
            <field name="name">Revised</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('commit_state', '=', 'revised')]" pyson="1"/>
            <field name="act_window" ref="act_artist"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_artist_domain_rejected">
            <field name="name">Rejected</field>
            <field name="sequence" eval="40"/>
            <field name="domain" eval="[('commit_state', '=', 'rejected')]" pyson="1"/>
            <field name="act_window" ref="act_artist"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_artist_domain_uncommitted">
            <field name="name">Uncommitted</field>
            <field name="sequence" eval="50"/>
            <field name="domain" eval="[('commit_state', '=', 'uncommitted')]" pyson="1"/>
            <field name="act_window" ref="act_artist"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_artist_domain_clash">
            <field name="name">Identifier Clashes</field>
            <field name="sequence" eval="60"/>
            <field name="domain" eval="[('identifier_clash', '=', True)]" pyson="1"/>
            <field name="act_window" ref="act_artist"/>
        </record>
        <record model="ir.model.button" id="artist_commit_button">
            <field name="model">repertoire.artist</field>
            <field name="name">commit</field>
            <field name="string">Commit</field>
            <field name="confirm">Publish this and all under “To Be Committed”? Most changes will then need a dispute.</field>
        </record>
        <record model="ir.model.button-res.group" id="artist_commit_button_group_repertoire_admin">
            <field name="button" ref="artist_commit_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="artist_review_button">
            <field name="model">repertoire.artist</field>
            <field name="name">review</field>
            <field name="string">Revise or Reject</field>
        </record>
        <record model="ir.model.button-res.group" id="artist_review_button_group_repertoire_admin">
            <field name="button" ref="artist_review_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="artist_revise_button">
            <field name="model">repertoire.artist</field>
            <field name="name">revise</field>
            <field name="string">Revise</field>
        </record>
        <record model="ir.model.button-res.group" id="artist_revise_button_group_repertoire_admin">
            <field name="button" ref="artist_revise_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="artist_reject_button">
            <field name="model">repertoire.artist</field>
            <field name="name">reject</field>
            <field name="string">Reject</field>
        </record>
        <record model="ir.model.button-res.group" id="artist_reject_button_group_repertoire_admin">
            <field name="button" ref="artist_reject_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.ui.view" id="release_view_list_commit">
            <field name="model">repertoire.release</field>
            <field name="inherit" ref="release_view_list"/>
            <field name="name">commit_list</field>
        </record>
        <record model="ir.ui.view" id="release_view_form_commit">
            <field name="model">repertoire.release</field>
            <field name="inherit" ref="release_view_form"/>
            <field name="name">commit_form</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_release_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_release"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_release_domain_committed">
            <field name="name">To Review</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('commit_state', '=', 'committed')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_release"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_release_domain_revised">
            <field name="name">Revised</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('commit_state', '=', 'revised')]" pyson="1"/>
            <field name="act_window" ref="act_release"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_release_domain_rejected">
            <field name="name">Rejected</field>
            <field name="sequence" eval="40"/>
            <field name="domain" eval="[('commit_state', '=', 'rejected')]" pyson="1"/>
            <field name="act_window" ref="act_release"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_release_domain_uncommitted">
            <field name="name">Uncommitted</field>
            <field name="sequence" eval="50"/>
            <field name="domain" eval="[('commit_state', '=', 'uncommitted')]" pyson="1"/>
            <field name="act_window" ref="act_release"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_release_domain_clash">
            <field name="name">Identifier Clashes</field>
            <field name="sequence" eval="60"/>
            <field name="domain" eval="[('identifier_clash', '=', True)]" pyson="1"/>
            <field name="act_window" ref="act_release"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_release_domain_exceeded">
            <field name="name">Over 100%</field>
            <field name="sequence" eval="70"/>
            <field name="domain" eval="[('shares_exceeded', '=', True)]" pyson="1"/>
            <field name="act_window" ref="act_release"/>
        </record>
        <record model="ir.model.button" id="release_commit_button">
            <field name="model">repertoire.release</field>
            <field name="name">commit</field>
            <field name="string">Commit</field>
            <field name="confirm">Publish this and all under “To Be Committed”? Most changes will then need a dispute.</field>
        </record>
        <record model="ir.model.button-res.group" id="release_commit_button_group_repertoire_admin">
            <field name="button" ref="release_commit_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="release_review_button">
            <field name="model">repertoire.release</field>
            <field name="name">review</field>
            <field name="string">Revise or Reject</field>
        </record>
        <record model="ir.model.button-res.group" id="release_review_button_group_repertoire_admin">
            <field name="button" ref="release_review_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="release_revise_button">
            <field name="model">repertoire.release</field>
            <field name="name">revise</field>
            <field name="string">Revise</field>
        </record>
        <record model="ir.model.button-res.group" id="release_revise_button_group_repertoire_admin">
            <field name="button" ref="release_revise_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="release_reject_button">
            <field name="model">repertoire.release</field>
            <field name="name">reject</field>
            <field name="string">Reject</field>
        </record>
        <record model="ir.model.button-res.group" id="release_reject_button_group_repertoire_admin">
            <field name="button" ref="release_reject_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.ui.view" id="creation_view_list_commit">
            <field name="model">repertoire.creation</field>
            <field name="inherit" ref="creation_view_list"/>
            <field name="name">commit_list</field>
        </record>
        <record model="ir.ui.view" id="creation_view_form_commit">
            <field name="model">repertoire.creation</field>
            <field name="inherit" ref="creation_view_form"/>
            <field name="name">commit_form</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_creation_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_creation"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_creation_domain_committed">
            <field name="name">To Review</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('commit_state', '=', 'committed')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_creation"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_creation_domain_revised">
            <field name="name">Revised</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('commit_state', '=', 'revised')]" pyson="1"/>
            <field name="act_window" ref="act_creation"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_creation_domain_rejected">
            <field name="name">Rejected</field>
            <field name="sequence" eval="40"/>
            <field name="domain" eval="[('commit_state', '=', 'rejected')]" pyson="1"/>
            <field name="act_window" ref="act_creation"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_creation_domain_uncommitted">
            <field name="name">Uncommitted</field>
            <field name="sequence" eval="50"/>
            <field name="domain" eval="[('commit_state', '=', 'uncommitted')]" pyson="1"/>
            <field name="act_window" ref="act_creation"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_creation_domain_clash">
            <field name="name">Identifier Clashes</field>
            <field name="sequence" eval="60"/>
            <field name="domain" eval="[('identifier_clash', '=', True)]" pyson="1"/>
            <field name="act_window" ref="act_creation"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_creation_domain_exceeded">
            <field name="name">Over 100%</field>
            <field name="sequence" eval="70"/>
            <field name="domain" eval="[('shares_exceeded', '=', True)]" pyson="1"/>
            <field name="act_window" ref="act_creation"/>
        </record>
        <record model="ir.model.button" id="creation_commit_button">
            <field name="model">repertoire.creation</field>
            <field name="name">commit</field>
            <field name="string">Commit</field>
            <field name="confirm">Publish this and all under “To Be Committed”? Most changes will then need a dispute.</field>
        </record>
        <record model="ir.model.button-res.group" id="creation_commit_button_group_repertoire_admin">
            <field name="button" ref="creation_commit_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="creation_review_button">
            <field name="model">repertoire.creation</field>
            <field name="name">review</field>
            <field name="string">Revise or Reject</field>
        </record>
        <record model="ir.model.button-res.group" id="creation_review_button_group_repertoire_admin">
            <field name="button" ref="creation_review_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="creation_revise_button">
            <field name="model">repertoire.creation</field>
            <field name="name">revise</field>
            <field name="string">Revise</field>
        </record>
        <record model="ir.model.button-res.group" id="creation_revise_button_group_repertoire_admin">
            <field name="button" ref="creation_revise_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="creation_reject_button">
            <field name="model">repertoire.creation</field>
            <field name="name">reject</field>
            <field name="string">Reject</field>
        </record>
        <record model="ir.model.button-res.group" id="creation_reject_button_group_repertoire_admin">
            <field name="button" ref="creation_reject_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.model.access" id="access_creation_isrc_dispute_assignee">
            <field name="model">repertoire.creation.isrc</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_creation_work_number_dispute_assignee">
            <field name="model">repertoire.creation.work_number</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="commit_start_view_form">
            <field name="model">repertoire.commit.start</field>
            <field name="type">form</field>
            <field name="name">commit_start_form</field>
        </record>
        <record model="ir.ui.view" id="commit_preview_view_form">
            <field name="model">repertoire.commit.preview</field>
            <field name="type">form</field>
            <field name="name">commit_preview_form</field>
        </record>
        <record model="ir.action.wizard" id="wizard_commit">
            <field name="name">Preview the Commit</field>
            <field name="wiz_name">repertoire.commit</field>
        </record>
        <record model="ir.action-res.group" id="wizard_commit_group_repertoire_admin">
            <field name="action" ref="wizard_commit"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.action.keyword" id="wizard_commit_keyword_artist">
            <field name="keyword">form_action</field>
            <field name="model">repertoire.artist,-1</field>
            <field name="action" ref="wizard_commit"/>
        </record>
        <record model="ir.action.keyword" id="wizard_commit_keyword_release">
            <field name="keyword">form_action</field>
            <field name="model">repertoire.release,-1</field>
            <field name="action" ref="wizard_commit"/>
        </record>
        <record model="ir.action.keyword" id="wizard_commit_keyword_creation">
            <field name="keyword">form_action</field>
            <field name="model">repertoire.creation,-1</field>
            <field name="action" ref="wizard_commit"/>
        </record>
    </data>
</tryton>
