<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="claim_start_view_form">
            <field name="model">repertoire.claim.start</field>
            <field name="type">form</field>
            <field name="name">claim_start_form</field>
        </record>
        <record model="ir.action.wizard" id="wizard_claim">
            <field name="name">Claim for a Web User</field>
            <field name="wiz_name">repertoire.claim</field>
        </record>
        <record model="ir.action-res.group" id="wizard_claim_group_repertoire_admin">
            <field name="action" ref="wizard_claim"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.ui.view" id="offer_start_view_form">
            <field name="model">repertoire.offer.start</field>
            <field name="type">form</field>
            <field name="name">offer_start_form</field>
        </record>
        <record model="ir.action.wizard" id="wizard_offer">
            <field name="name">Offer to an Email</field>
            <field name="wiz_name">repertoire.offer.make</field>
        </record>
        <record model="ir.action-res.group" id="wizard_offer_group_repertoire_admin">
            <field name="action" ref="wizard_offer"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="artist_offer_button">
            <field name="model">repertoire.artist</field>
            <field name="name">offer</field>
            <field name="string">Offer</field>
        </record>
        <record model="ir.model.button-res.group" id="artist_offer_button_group_repertoire_admin">
            <field name="button" ref="artist_offer_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="release_offer_button">
            <field name="model">repertoire.release</field>
            <field name="name">offer</field>
            <field name="string">Offer</field>
        </record>
        <record model="ir.model.button-res.group" id="release_offer_button_group_repertoire_admin">
            <field name="button" ref="release_offer_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="creation_offer_button">
            <field name="model">repertoire.creation</field>
            <field name="name">offer</field>
            <field name="string">Offer</field>
        </record>
        <record model="ir.model.button-res.group" id="creation_offer_button_group_repertoire_admin">
            <field name="button" ref="creation_offer_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="offer_take_back_button">
            <field name="model">repertoire.offer</field>
            <field name="name">take_back</field>
            <field name="string">Withdraw</field>
        </record>
        <record model="ir.model.button-res.group" id="offer_take_back_button_group_repertoire_admin">
            <field name="button" ref="offer_take_back_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.ui.view" id="offer_view_form">
            <field name="model">repertoire.offer</field>
            <field name="type">form</field>
            <field name="name">offer_form</field>
        </record>
        <record model="ir.ui.view" id="offer_view_list">
            <field name="model">repertoire.offer</field>
            <field name="type">tree</field>
            <field name="name">offer_list</field>
        </record>
        <record model="ir.action.act_window" id="act_offer">
            <field name="name">Offers</field>
            <field name="res_model">repertoire.offer</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_offer_domain_pending">
            <field name="name">Pending</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('state', 'in', ['waiting', 'open'])]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_offer"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_offer_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="20"/>
            <field name="act_window" ref="act_offer"/>
        </record>
        <menuitem parent="menu_mediation" action="act_offer" sequence="20" icon="tryton-list" id="menu_offer"/>
        <record model="ir.model.access" id="access_offer">
            <field name="model">repertoire.offer</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_offer_repertoire_admin">
            <field name="model">repertoire.offer</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_offer_dispute_assignee">
            <field name="model">repertoire.offer</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="artist_view_form_claim">
            <field name="model">repertoire.artist</field>
            <field name="inherit" ref="artist_view_form"/>
            <field name="name">claim_form</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_artist_domain_new_claims">
            <field name="name">New Claims</field>
            <field name="sequence" eval="25"/>
            <field name="domain" eval="[('claimed_at', '!=', None)]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_artist"/>
        </record>
        <record model="ir.model.button" id="artist_claim_button">
            <field name="model">repertoire.artist</field>
            <field name="name">claim</field>
            <field name="string">Claim</field>
        </record>
        <record model="ir.model.button-res.group" id="artist_claim_button_group_repertoire_admin">
            <field name="button" ref="artist_claim_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="artist_unclaim_button">
            <field name="model">repertoire.artist</field>
            <field name="name">unclaim</field>
            <field name="string">Unclaim</field>
            <field name="confirm">Take its administrators off this object and all below it?</field>
        </record>
        <record model="ir.model.button-res.group" id="artist_unclaim_button_group_repertoire_admin">
            <field name="button" ref="artist_unclaim_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="artist_revise_claim_button">
            <field name="model">repertoire.artist</field>
            <field name="name">revise_claim</field>
            <field name="string">Revise Claim</field>
            <field name="help">Confirm its owners. Its shares are released once they have committed it.</field>
            <field name="confirm">The shares of this object and all below it are released once they are committed. The owners are told what is left to commit. Are they the right owners?</field>
        </record>
        <record model="ir.model.button-res.group" id="artist_revise_claim_button_group_repertoire_admin">
            <field name="button" ref="artist_revise_claim_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.ui.view" id="release_view_form_claim">
            <field name="model">repertoire.release</field>
            <field name="inherit" ref="release_view_form"/>
            <field name="name">claim_form</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_release_domain_new_claims">
            <field name="name">New Claims</field>
            <field name="sequence" eval="25"/>
            <field name="domain" eval="[('claimed_at', '!=', None)]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_release"/>
        </record>
        <record model="ir.model.button" id="release_claim_button">
            <field name="model">repertoire.release</field>
            <field name="name">claim</field>
            <field name="string">Claim</field>
        </record>
        <record model="ir.model.button-res.group" id="release_claim_button_group_repertoire_admin">
            <field name="button" ref="release_claim_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="release_unclaim_button">
            <field name="model">repertoire.release</field>
            <field name="name">unclaim</field>
            <field name="string">Unclaim</field>
            <field name="confirm">Take its administrators off this object and all below it?</field>
        </record>
        <record model="ir.model.button-res.group" id="release_unclaim_button_group_repertoire_admin">
            <field name="button" ref="release_unclaim_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="release_revise_claim_button">
            <field name="model">repertoire.release</field>
            <field name="name">revise_claim</field>
            <field name="string">Revise Claim</field>
            <field name="help">Confirm its owners. Its shares are released once they have committed it.</field>
            <field name="confirm">The shares of this object and all below it are released once they are committed. The owners are told what is left to commit. Are they the right owners?</field>
        </record>
        <record model="ir.model.button-res.group" id="release_revise_claim_button_group_repertoire_admin">
            <field name="button" ref="release_revise_claim_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.ui.view" id="creation_view_form_claim">
            <field name="model">repertoire.creation</field>
            <field name="inherit" ref="creation_view_form"/>
            <field name="name">claim_form</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_creation_domain_new_claims">
            <field name="name">New Claims</field>
            <field name="sequence" eval="25"/>
            <field name="domain" eval="[('claimed_at', '!=', None)]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_creation"/>
        </record>
        <record model="ir.model.button" id="creation_claim_button">
            <field name="model">repertoire.creation</field>
            <field name="name">claim</field>
            <field name="string">Claim</field>
        </record>
        <record model="ir.model.button-res.group" id="creation_claim_button_group_repertoire_admin">
            <field name="button" ref="creation_claim_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="creation_unclaim_button">
            <field name="model">repertoire.creation</field>
            <field name="name">unclaim</field>
            <field name="string">Unclaim</field>
            <field name="confirm">Take its administrators off this object and all below it?</field>
        </record>
        <record model="ir.model.button-res.group" id="creation_unclaim_button_group_repertoire_admin">
            <field name="button" ref="creation_unclaim_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="creation_revise_claim_button">
            <field name="model">repertoire.creation</field>
            <field name="name">revise_claim</field>
            <field name="string">Revise Claim</field>
            <field name="help">Confirm its owners. Its shares are released once they have committed it.</field>
            <field name="confirm">The shares of this object and all below it are released once they are committed. The owners are told what is left to commit. Are they the right owners?</field>
        </record>
        <record model="ir.model.button-res.group" id="creation_revise_claim_button_group_repertoire_admin">
            <field name="button" ref="creation_revise_claim_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
    </data>
</tryton>
