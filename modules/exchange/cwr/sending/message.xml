<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.message" id="msg_exchange_receiver">
            <field name="text">Works go to another society that has a CISAC number of three digits. Choose one, or correct the number of “%(society)s”.</field>
        </record>
        <record model="ir.message" id="msg_exchange_own_number">
            <field name="text">CWR 2 has room for a CISAC number of three digits. Correct that of our own society.</field>
        </record>
        <record model="ir.message" id="msg_exchange_overtaken">
            <field name="text">Another file has been exchanged with “%(society)s” meanwhile. Start again.</field>
        </record>
        <record model="ir.message" id="msg_exchange_no_acknowledgement">
            <field name="text">This is no CWR acknowledgement. Works come in through “Import a Catalogue”.</field>
        </record>
        <record model="ir.message" id="msg_out_summary">
            <field name="text">New: %(NWR)s, revised: %(REV)s, unchanged: %(unchanged)s, withheld: %(withheld)s. “Registrations Abroad” has each work’s remarks.</field>
        </record>
        <record model="ir.message" id="msg_out_own_number">
            <field name="text">Our own society has no CISAC number, so files come from 000 and our members have no society in them. Enter it under “Collecting Societies”.</field>
        </record>
        <record model="ir.message" id="msg_out_no_writers">
            <field name="text">Nobody holds a copyright in it today. Add its writers, or link it to its work.</field>
        </record>
        <record model="ir.message" id="msg_out_held">
            <field name="text">Its shares are held (%(reason)s). Settle that first.</field>
        </record>
        <record model="ir.message" id="msg_out_exceeded">
            <field name="text">The publishers of %(holder)s take more than 100%%. End one of the agreements.</field>
        </record>
        <record model="ir.message" id="msg_out_holder_uncommitted">
            <field name="text">The holder %(holder)s is a draft, and so is private. Have it committed.</field>
        </record>
        <record model="ir.message" id="msg_out_by_category">
            <field name="text">CWR has one share for %(right)s, but an agreement covers only some of these categories: %(categories)s. Make it cover all or none.</field>
        </record>
        <record model="ir.message" id="msg_out_publishers_apart">
            <field name="text">CWR has one set of original publishers for the world, and %(holder)s is one only where another is not. Enter it as the other’s sub-publisher.</field>
        </record>
        <record model="ir.message" id="msg_out_publishers_half">
            <field name="text">CWR allows publishers at most 50%% of the performing right. Limit the larger parts to the other rights’ categories.</field>
        </record>
        <record model="ir.message" id="msg_out_unknown_by_territory">
            <field name="text">The part that nobody holds differs between countries. State the holders for the whole world.</field>
        </record>
        <record model="ir.message" id="msg_out_needs_2_2">
            <field name="text">CWR 2.1 has no territories for %(holder)s, who has no publisher in a published work. Set the society’s version to 2.2.</field>
        </record>
        <record model="ir.message" id="msg_out_too_many">
            <field name="text">It has more than %(limit)s lines of writers and publishers. Register it with the society by hand.</field>
        </record>
        <record model="ir.message" id="msg_out_unwritable">
            <field name="text">Nothing is left of “%(value)s” in CWR’s characters. Give it a name with letters or digits.</field>
        </record>
        <record model="ir.message" id="msg_out_withdrawn">
            <field name="text">It has been sent, and is no longer committed. CWR cannot take it back: tell the society, or have it committed again.</field>
        </record>
        <record model="ir.message" id="msg_out_cut">
            <field name="text">“%(value)s” is cut off after %(limit)s characters. Shorten it, if the end matters.</field>
        </record>
        <record model="ir.message" id="msg_out_only_ascii">
            <field name="text">Titles and names in other scripts are only transliterated. Untick “Only ASCII” if the society takes them.</field>
        </record>
        <record model="ir.message" id="msg_out_incomplete">
            <field name="text">A part has no holder, and is sent as that of an unknown writer. Complete the shares.</field>
        </record>
        <record model="ir.message" id="msg_out_no_ipi">
            <field name="text">%(holder)s has no IPI name number, without which the society may not pay. Add it to the artist.</field>
        </record>
        <record model="ir.message" id="msg_out_no_society">
            <field name="text">No society represents %(holder)s, so none is named. Admit or enter a mandate.</field>
        </record>
        <record model="ir.message" id="msg_out_society_number">
            <field name="text">The society %(society)s has no CISAC number of three digits, so it is not named. Enter one.</field>
        </record>
        <record model="ir.message" id="msg_out_society_by_category">
            <field name="text">The society of %(holder)s differs between the categories of one right, and CWR names only one. Tell the society of the limit.</field>
        </record>
        <record model="ir.message" id="msg_out_society_by_territory">
            <field name="text">The society of %(holder)s differs between countries. Where it is another, nothing is claimed; that society must register the share.</field>
        </record>
        <record model="ir.message" id="msg_out_agreement_waits">
            <field name="text">A publisher’s agreement is only requested, and so is not sent. Have it accepted or declined.</field>
        </record>
        <record model="ir.message" id="msg_cwr_never_sent">
            <field name="text">We have not sent this society a work “%(value)s”, so the answer is passed over.</field>
        </record>
        <record model="ir.message" id="msg_cwr_iswc_differs">
            <field name="text">They have the ISWC %(value)s, and we keep %(own)s. Find out which is right.</field>
        </record>
        <record model="ir.message" id="msg_cwr_iswc_taken">
            <field name="text">Another of our creations has the ISWC %(value)s, so it is not filled in. Find out whether they are one work.</field>
        </record>
    </data>
</tryton>
