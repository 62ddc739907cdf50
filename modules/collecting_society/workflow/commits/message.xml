<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.message" id="msg_workflow_dispute_needed">
            <field name="text">“%(record)s” is committed. To change “%(field)s”, a dispute is needed: request one.</field>
        </record>
        <record model="ir.message" id="msg_workflow_delete">
            <field name="text">“%(record)s” is committed. To delete it, a dispute is needed: request one.</field>
        </record>
        <record model="ir.message" id="msg_workflow_uncommitted">
            <field name="text">“%(record)s” is committed and cannot refer to %(other)s, which is not. Commit that first.</field>
        </record>
        <record model="ir.message" id="msg_workflow_content_unusable">
            <field name="text">The content %(value)s of “%(record)s” was rejected or deleted, so it cannot be committed. Take it off the creation, or replace it.</field>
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
        <record model="ir.message" id="msg_workflow_foreign_license">
            <field name="text">Only the administrators of %(value)s can set its licence. Leave the licence out.</field>
        </record>
        <record model="ir.message" id="msg_workflow_font_missing">
            <field name="text">The font %(file)s is missing on the server. Install the DejaVu fonts.</field>
        </record>
        <record model="ir.message" id="msg_workflow_how_to_verify">
            <field name="text">The texts below are attached to this PDF. To check them, save the attachments
(pdfdetach -saveall) and hash them (sha256sum *.txt). The hash of revision.txt is the
revision id above, and revision.txt holds the hashes of the other texts.</field>
        </record>
        <record model="ir.message" id="msg_commit_leaves_out">
            <field name="text">These drafts need a commit of their own, as members or because they have other administrators:</field>
        </record>
        <record model="ir.message" id="msg_commit_warnings">
            <field name="text">Committed with these warnings:</field>
        </record>
        <record model="ir.message" id="msg_workflow_stale_commit">
            <field name="text">The commit of “%(record)s” would not publish what you have seen. Look at the preview again.</field>
        </record>
        <record model="ir.message" id="msg_workflow_nothing_to_commit">
            <field name="text">Nothing is left to commit in “%(record)s”.</field>
        </record>
    </data>
</tryton>
