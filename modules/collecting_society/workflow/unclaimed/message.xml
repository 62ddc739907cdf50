<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.message" id="msg_workflow_distributed">
            <field name="text">“%(record)s” has been part of a distribution. To change it, a dispute is needed: request one.</field>
        </record>
        <record model="ir.message" id="msg_workflow_duplicate_chain">
            <field name="text">“%(record)s” must point to the first of its group of duplicates, and that to nothing.</field>
        </record>
        <record model="ir.message" id="msg_workflow_merge_uncommitted">
            <field name="text">“%(record)s” is not committed, so nothing can be merged into it. Keep another of the group.</field>
        </record>
        <record model="ir.message" id="msg_workflow_merge_email">
            <field name="text">%(record)s was made for another email, whose owner would lose it. Keep that one, or clear its email if both are the same person.</field>
        </record>
        <record model="ir.message" id="msg_workflow_merge_loses">
            <field name="text">%(record)s has rights or contents, which a merge would lose. Keep that one, or take it out of the group.</field>
        </record>
        <record model="ir.message" id="msg_workflow_no_duplicates">
            <field name="text">“%(record)s” has no unclaimed duplicates. Unclaim the one that is to go, or keep the claimed one.</field>
        </record>
        <record model="ir.message" id="msg_reason_merged">
            <field name="text">%(old)s was merged into %(new)s.</field>
        </record>
        <record model="ir.message" id="msg_reason_replaced">
            <field name="text">%(old)s was deleted, and %(new)s takes its place.</field>
        </record>
        <record model="ir.message" id="msg_reason_unused">
            <field name="text">Nothing referred to this foreign object any more.</field>
        </record>
        <record model="ir.message" id="msg_workflow_shared">
            <field name="text">“%(record)s” is no longer yours alone to edit. Request a dispute to change it.</field>
        </record>
    </data>
</tryton>
