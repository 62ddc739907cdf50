<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.model.access" id="access_dispute">
            <field name="model">repertoire.dispute</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_dispute_repertoire_admin">
            <field name="model">repertoire.dispute</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_dispute_dispute_assignee">
            <field name="model">repertoire.dispute</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.model.access" id="access_dispute_comment">
            <field name="model">repertoire.dispute.comment</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_dispute_comment_repertoire_admin">
            <field name="model">repertoire.dispute.comment</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_dispute_comment_dispute_assignee">
            <field name="model">repertoire.dispute.comment</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.model.access" id="access_dispute_web_user">
            <field name="model">repertoire.dispute-web.user</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_dispute_web_user_repertoire_admin">
            <field name="model">repertoire.dispute-web.user</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_dispute_web_user_dispute_assignee">
            <field name="model">repertoire.dispute-web.user</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.model.access" id="access_dispute_holder">
            <field name="model">repertoire.dispute-repertoire.artist</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_dispute_holder_repertoire_admin">
            <field name="model">repertoire.dispute-repertoire.artist</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_dispute_holder_dispute_assignee">
            <field name="model">repertoire.dispute-repertoire.artist</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.model.access" id="access_dispute_statement">
            <field name="model">repertoire.dispute.statement</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_dispute_statement_repertoire_admin">
            <field name="model">repertoire.dispute.statement</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_dispute_statement_dispute_assignee">
            <field name="model">repertoire.dispute.statement</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.model.access" id="access_request">
            <field name="model">repertoire.request</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <!-- An assignee reads the evidence, and changes it only by resolving. -->
        <record model="ir.model.access" id="access_artist_dispute_assignee">
            <field name="model">repertoire.artist</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_artist_member_dispute_assignee">
            <field name="model">repertoire.artist.member</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_artist_web_user_dispute_assignee">
            <field name="model">repertoire.artist-web.user</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_release_dispute_assignee">
            <field name="model">repertoire.release</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_release_track_dispute_assignee">
            <field name="model">repertoire.release.track</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_release_web_user_dispute_assignee">
            <field name="model">repertoire.release-web.user</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_release_artist_dispute_assignee">
            <field name="model">repertoire.release-repertoire.artist</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_release_genre_dispute_assignee">
            <field name="model">repertoire.release-repertoire.genre</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_creation_dispute_assignee">
            <field name="model">repertoire.creation</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_creation_web_user_dispute_assignee">
            <field name="model">repertoire.creation-web.user</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_creation_content_dispute_assignee">
            <field name="model">repertoire.creation-archiving.content</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_creation_derivation_dispute_assignee">
            <field name="model">repertoire.creation.derivation</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_creation_tariff_dispute_assignee">
            <field name="model">repertoire.creation.tariff</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_creation_grant_dispute_assignee">
            <field name="model">repertoire.creation.grant</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_right_dispute_assignee">
            <field name="model">repertoire.right</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_right_country_dispute_assignee">
            <field name="model">repertoire.right-country.country</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_right_region_dispute_assignee">
            <field name="model">repertoire.right-country.region</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_right_instrument_dispute_assignee">
            <field name="model">repertoire.right-repertoire.instrument</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_revision_dispute_assignee">
            <field name="model">repertoire.revision</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_revision_entry_dispute_assignee">
            <field name="model">repertoire.revision.entry</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_genre_dispute_assignee">
            <field name="model">repertoire.genre</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_instrument_dispute_assignee">
            <field name="model">repertoire.instrument</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_tariff_category_dispute_assignee">
            <field name="model">repertoire.tariff_category</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_society_dispute_assignee">
            <field name="model">repertoire.society</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_license_dispute_assignee">
            <field name="model">repertoire.license</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
</tryton>
