<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.message" id="msg_workflow_content_in_use">
            <field name="text">The content %(value)s belongs to another creation. Take it off that one first.</field>
        </record>
        <record model="ir.message" id="msg_workflow_foreign_artist">
            <field name="text">You do not administer the artist %(value)s, so you cannot register “%(record)s” in their name.</field>
        </record>
        <record model="ir.message" id="msg_workflow_foreign_object">
            <field name="text">You do not administer %(value)s. Ask its administrators to add “%(record)s”.</field>
        </record>
        <record model="ir.message" id="msg_workflow_unknown_value">
            <field name="text">“%(value)s” is not known for “%(field)s” of “%(record)s”. Choose from the list.</field>
        </record>
        <record model="ir.message" id="msg_workflow_choose">
            <field name="text">The field “%(field)s” of “%(record)s” must be one of: %(options)s.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_a_list">
            <field name="text">The field “%(field)s” of “%(record)s” must be a list.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_a_date">
            <field name="text">The field “%(field)s” of “%(record)s” must be a date such as 2026-03-14, not “%(value)s”.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_a_share">
            <field name="text">The field “%(field)s” of “%(record)s” must be a percentage with up to %(places)s decimals, not “%(value)s”.</field>
        </record>
        <record model="ir.message" id="msg_workflow_too_many">
            <field name="text">The field “%(field)s” of “%(record)s” has more than %(limit)s entries. Use fewer.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_a_count">
            <field name="text">The field “%(field)s” of “%(record)s” must be a whole number from 1 to %(limit)s.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_a_duration">
            <field name="text">The field “%(field)s” of “%(record)s” must be seconds or a time such as 3:35, not “%(value)s”.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_base64">
            <field name="text">The field “%(field)s” of “%(record)s” must be a file’s bytes in Base64.</field>
        </record>
        <record model="ir.message" id="msg_workflow_stale">
            <field name="text">“%(record)s” has changed since you saw it. Load it again, and repeat your edit.</field>
        </record>
        <record model="ir.message" id="msg_workflow_leaving_out">
            <field name="text">“%(value)s” is not among the drafts that this commit takes along. Choose from the preview.</field>
        </record>
        <record model="ir.message" id="msg_workflow_unknown_filter">
            <field name="text">There is no filter “%(field)s”. Use one of: %(options)s.</field>
        </record>
        <record model="ir.message" id="msg_workflow_bad_filter">
            <field name="text">“%(value)s” is not known for “%(field)s”. Check the value, or leave the filter out.</field>
        </record>
        <record model="ir.message" id="msg_workflow_order">
            <field name="text">The order must be one of these, with a minus before it for the reverse: %(options)s.</field>
        </record>
    </data>
</tryton>
