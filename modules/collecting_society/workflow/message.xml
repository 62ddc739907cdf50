<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_workflow_dispute_needed">
            <field name="text">“%(record)s” is committed. To change “%(field)s”, a dispute is needed: request one.</field>
        </record>
        <record model="ir.message" id="msg_workflow_delete">
            <field name="text">“%(record)s” is committed. To delete it, a dispute is needed: request one.</field>
        </record>
        <record model="ir.message" id="msg_workflow_uncommitted">
            <field name="text">“%(record)s” is committed and cannot refer to %(other)s, which is not. Commit that first.</field>
        </record>
        <record model="ir.message" id="msg_workflow_in_use">
            <field name="text">Other objects refer to “%(record)s”. Remove it from them first.</field>
        </record>
        <record model="ir.message" id="msg_workflow_content_unusable">
            <field name="text">The content %(value)s of “%(record)s” was rejected or deleted, so it cannot be committed. Take it off the creation, or replace it.</field>
        </record>
        <record model="ir.message" id="msg_workflow_content_in_use">
            <field name="text">The content %(value)s belongs to another creation. Take it off that one first.</field>
        </record>
        <record model="ir.message" id="msg_workflow_immutable">
            <field name="text">A record of “%(model)s” is evidence. Nobody can write, change or delete it.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_committed">
            <field name="text">“%(record)s” is not committed, so it can be neither revised nor rejected.</field>
        </record>
        <record model="ir.message" id="msg_workflow_reason_needed">
            <field name="text">A rejection needs a reason. Tell the owner what to correct.</field>
        </record>
        <record model="ir.message" id="msg_workflow_compare_two">
            <field name="text">Select two revisions that hold the same object.</field>
        </record>
        <record model="ir.message" id="msg_workflow_less_liberal">
            <field name="text">“%(record)s” has been committed under %(granted)s. Choose the same or a more liberal licence.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_found">
            <field name="text">“%(value)s” was not found. Check the code.</field>
        </record>
        <record model="ir.message" id="msg_workflow_forbidden">
            <field name="text">You do not administer “%(record)s”. Claim it, if it is yours.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_validated">
            <field name="text">Log in with a validated email address first.</field>
        </record>
        <record model="ir.message" id="msg_workflow_foreign_artist">
            <field name="text">You do not administer the artist %(value)s, so you cannot register “%(record)s” in their name.</field>
        </record>
        <record model="ir.message" id="msg_workflow_foreign_object">
            <field name="text">You do not administer %(value)s. Ask its administrators to add “%(record)s”.</field>
        </record>
        <record model="ir.message" id="msg_workflow_foreign_license">
            <field name="text">Only the administrators of %(value)s can set its licence. Leave the licence out.</field>
        </record>
        <record model="ir.message" id="msg_workflow_required">
            <field name="text">“%(record)s” needs a value for “%(field)s”.</field>
        </record>
        <record model="ir.message" id="msg_workflow_unknown_field">
            <field name="text">There is no field “%(field)s”. Check its spelling.</field>
        </record>
        <record model="ir.message" id="msg_workflow_unknown_value">
            <field name="text">“%(value)s” is not known for “%(field)s” of “%(record)s”. Choose from the list.</field>
        </record>
        <record model="ir.message" id="msg_workflow_choose">
            <field name="text">The field “%(field)s” of “%(record)s” must be one of: %(options)s.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_a_dict">
            <field name="text">The values must be an object of field names and values.</field>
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
        <record model="ir.message" id="msg_workflow_search_text">
            <field name="text">The search must be a text of up to %(limit)s characters.</field>
        </record>
        <record model="ir.message" id="msg_workflow_page">
            <field name="text">“%(field)s” must be a whole number from 0 to %(limit)s.</field>
        </record>
        <record model="ir.message" id="msg_workflow_font_missing">
            <field name="text">The font %(file)s is missing on the server. Install the DejaVu fonts.</field>
        </record>
        <record model="ir.message" id="msg_workflow_how_to_verify">
            <field name="text">The texts below are attached to this PDF. To check them, save the attachments
(pdfdetach -saveall) and hash them (sha256sum *.txt). The hash of revision.txt is the
revision id above, and revision.txt holds the hashes of the other texts.</field>
        </record>
        <record model="ir.message" id="msg_workflow_supplemented">
            <field name="text">This basis has a supplement already. Supplement that one instead.</field>
        </record>
        <record model="ir.message" id="msg_workflow_basis_territory">
            <field name="text">A distribution basis is for either one country or one region. Fill in one of them.</field>
        </record>
        <record model="ir.message" id="msg_workflow_basis_period">
            <field name="text">The end date of the basis “%(record)s” is before its start. Correct one of them.</field>
        </record>
        <record model="ir.message" id="msg_basis_overlap">
            <field name="text">“%(record)s” overlaps the frozen basis “%(other)s”, so the same use could be paid twice. To release held shares, supplement that basis instead.</field>
        </record>
        <record model="ir.message" id="msg_workflow_basis_supplement">
            <field name="text">A supplement needs a frozen basis with held shares, and has its period, tariff category and territory.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_frozen">
            <field name="text">The basis “%(record)s” is a draft. Freeze it before you export it.</field>
        </record>
    </data>
</tryton>
