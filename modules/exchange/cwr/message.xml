<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.message" id="msg_cwr_no_header">
            <field name="text">This is no CWR file: it does not begin with an HDR record. Send the file as your program has written it.</field>
        </record>
        <record model="ir.message" id="msg_cwr_version">
            <field name="text">CWR %(value)s is not read. Send 2.1, 2.2, 3.0 or 3.1.</field>
        </record>
        <record model="ir.message" id="msg_cwr_line_long">
            <field name="text">This line is longer than any record. Send the file with a line for each record.</field>
        </record>
        <record model="ir.message" id="msg_cwr_after_end">
            <field name="text">A second file begins here, or records follow the trailer. Send each file by itself.</field>
        </record>
        <record model="ir.message" id="msg_cwr_cut_off">
            <field name="text">The file ends without its TRL record, so it may be cut off. Send it again.</field>
        </record>
        <record model="ir.message" id="msg_cwr_empty">
            <field name="text">The file has no transaction. Send one with works.</field>
        </record>
        <record model="ir.message" id="msg_cwr_line_ends">
            <field name="text">Lines do not end with CR and LF. They are read all the same.</field>
        </record>
        <record model="ir.message" id="msg_cwr_code_page">
            <field name="text">Here the text is neither ASCII nor UTF-8, and is read as Windows-1252. Check the accents.</field>
        </record>
        <record model="ir.message" id="msg_cwr_lower_case">
            <field name="text">Records have lower case letters. They are read all the same.</field>
        </record>
        <record model="ir.message" id="msg_cwr_trimmed">
            <field name="text">Records are shorter than their layout. What is missing is taken to be blank.</field>
        </record>
        <record model="ir.message" id="msg_cwr_sequence">
            <field name="text">The transactions are not numbered in order. They are read as they stand.</field>
        </record>
        <record model="ir.message" id="msg_cwr_count">
            <field name="text">The trailer says %(value)s, but there are %(count)s. Check that nothing is missing.</field>
        </record>
        <record model="ir.message" id="msg_cwr_transaction_type">
            <field name="text">“%(value)s” begins no work. Send works as NWR, REV or WRK, and withdraw them in the portal.</field>
        </record>
        <record model="ir.message" id="msg_cwr_record_type">
            <field name="text">“%(value)s” is no record of a work, and is left out. Correct its type.</field>
        </record>
        <record model="ir.message" id="msg_cwr_too_large">
            <field name="text">A work may have %(records)s records and %(parties)s writers and publishers. Leave some out.</field>
        </record>
        <record model="ir.message" id="msg_cwr_required">
            <field name="text">This field is empty. Fill it in.</field>
        </record>
        <record model="ir.message" id="msg_cwr_damaged">
            <field name="text">This record has damaged characters. Send it as ASCII or UTF-8.</field>
        </record>
        <record model="ir.message" id="msg_cwr_left_out">
            <field name="text">“%(value)s” is not valid, and is left out. Correct it in a revision.</field>
        </record>
        <record model="ir.message" id="msg_cwr_code">
            <field name="text">“%(value)s” is not valid here. Use one of: %(options)s.</field>
        </record>
        <record model="ir.message" id="msg_cwr_share">
            <field name="text">“%(value)s” is no share. Write five digits, from 00000 to 10000.</field>
        </record>
        <record model="ir.message" id="msg_cwr_two_originals">
            <field name="text">This chain has an original publisher already. Give each one a chain of its own.</field>
        </record>
        <record model="ir.message" id="msg_cwr_whose">
            <field name="text">No record above this one is that of “%(value)s”. Add that party, or correct the number.</field>
        </record>
        <record model="ir.message" id="msg_cwr_territory">
            <field name="text">“%(value)s” is no territory of today’s TIS. Use a valid code, such as 2136 for the world.</field>
        </record>
        <record model="ir.message" id="msg_cwr_nothing_included">
            <field name="text">A territory is excluded, but none is included. Put the including record first.</field>
        </record>
        <record model="ir.message" id="msg_cwr_no_writer">
            <field name="text">The work has no writer. Add an SWR or OWR record.</field>
        </record>
        <record model="ir.message" id="msg_cwr_no_shares">
            <field name="text">All shares are zero. State them for at least one right.</field>
        </record>
        <record model="ir.message" id="msg_cwr_ownership">
            <field name="text">The ownership shares add up to %(total)s%%. They must make 100%% or 0%%.</field>
        </record>
        <record model="ir.message" id="msg_cwr_collection">
            <field name="text">The collection shares add up to %(total)s%% in %(country)s. They must not pass 100%%.</field>
        </record>
        <record model="ir.message" id="msg_cwr_publishers_half">
            <field name="text">The publishers have %(total)s%% of the performing right. They must not pass 50%%.</field>
        </record>
        <record model="ir.message" id="msg_cwr_unknown_writer">
            <field name="text">This writer has no name, so nobody holds their share. Name them in a revision.</field>
        </record>
        <record model="ir.message" id="msg_cwr_unknown_publisher">
            <field name="text">This publisher has no name, so its share stays with the writers. Name it in a revision.</field>
        </record>
        <record model="ir.message" id="msg_cwr_no_share">
            <field name="text">This writer has no share, and gets no right.</field>
        </record>
        <record model="ir.message" id="msg_cwr_by_key">
            <field name="text">Music and text are paid by our key of %(music)s to %(text)s. The writers keep their proportions within each.</field>
        </record>
        <record model="ir.message" id="msg_cwr_by_right">
            <field name="text">The writers divide this right otherwise than %(right)s. Here that division holds for all rights.</field>
        </record>
        <record model="ir.message" id="msg_cwr_refused">
            <field name="text">%(cause)s</field>
        </record>
        <record model="ir.message" id="msg_cwr_theirs">
            <field name="text">They write: %(text)s</field>
        </record>
        <record model="ir.message" id="msg_cwr_further">
            <field name="text">There are %(count)s more remarks of these kinds. The acknowledgement has all.</field>
        </record>
        <record model="ir.message" id="msg_cwr_summary">
            <field name="text">Accepted: %(AS)s, with changes: %(AC)s, in a dispute: %(RA)s, known already: %(DU)s, conflicts: %(CO)s, dismissed: %(RC)s, rejected: %(RJ)s. The acknowledgement is %(name)s.</field>
        </record>
        <record model="ir.message" id="msg_cwr_untrusted">
            <field name="text">This is an acknowledgement, which only a society’s own account may deposit. Ask our staff to enter yours, or to read the file.</field>
        </record>
        <record model="ir.message" id="msg_cwr_deposit_rejected">
            <field name="text">Another file of the deposit has errors. Correct those, and send all again.</field>
        </record>
        <record model="ir.message" id="msg_notice_rejected">
            <field name="text">Parts of your deposit %(code)s were rejected
The rest is loaded. Correct these, and send them again.</field>
        </record>
    </data>
</tryton>
