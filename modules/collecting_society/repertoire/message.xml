<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_repertoire_twice">
            <field name="text">This is in the list already.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_content_unique">
            <field name="text">This content belongs to another creation. Take it off that one first.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_read_only">
            <field name="text">The field “%(field)s” is set by the system. Leave it out.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_area_moved">
            <field name="text">“%(record)s” cannot move into or out of “%(region)s” (%(code)s), as that would change the rights for this region. Name the countries in those rights instead.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_fixed">
            <field name="text">The %(field)s of “%(record)s” cannot change, as revisions rely on it. Deactivate the record and add a new one.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_required">
            <field name="text">The field “%(field)s” needs a value.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_not_text">
            <field name="text">The %(field)s of “%(record)s” must be text without control characters.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_too_long">
            <field name="text">The %(field)s of “%(record)s” is longer than %(limit)s characters. Shorten it.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_too_many">
            <field name="text">“%(record)s” has more than %(limit)s entries in “%(field)s”. Use fewer.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_identifier_form">
            <field name="text">“%(value)s” cannot be the %(field)s of “%(record)s”: it is too short, too long or has a wrong character. It looks like %(example)s.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_identifier_check_digit">
            <field name="text">The %(field)s of “%(record)s”, “%(value)s”, has a wrong check digit. Compare it with your source for a typing error.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_identifier_placeholder">
            <field name="text">The %(field)s of “%(record)s”, “%(value)s”, is a placeholder. Leave the field empty instead.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_identifier_spreadsheet">
            <field name="text">The %(field)s of “%(record)s”, “%(value)s”, has lost digits in a spreadsheet. Format the column as text and enter the number again.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_identifier_is_isrc">
            <field name="text">The %(field)s of “%(record)s”, “%(value)s”, is an ISRC. Enter it in that field.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_identifier_is_iswc">
            <field name="text">The %(field)s of “%(record)s”, “%(value)s”, is an ISWC. Enter it in that field.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_language">
            <field name="text">“%(value)s” is not known as the language of “%(record)s”. Give an ISO 639 code, such as de or nds.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_duration">
            <field name="text">The duration of “%(record)s” must be from 1 to %(limit)s seconds. Give a number such as 215.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_year">
            <field name="text">The release year of “%(record)s” must have four digits.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_website">
            <field name="text">“%(value)s” cannot be the website of “%(record)s”. It looks like https://example.org/band.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_picture">
            <field name="text">The picture is damaged, or of a kind that we do not take. Send a JPEG, PNG or WebP file.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_picture_size">
            <field name="text">A picture has up to %(size)s MiB and %(pixels)s million pixels. Scale it down.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_members">
            <field name="text">“%(record)s”: only a group has members, and only solo artists can be members.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_split_artists">
            <field name="text">“%(record)s”: only a split release has further artists, and they differ from its artist.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_named_twice">
            <field name="text">“%(record)s” names the same entry twice in “%(field)s”. Remove one.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_original_loop">
            <field name="text">The originals of “%(record)s” lead back to itself. Remove one link of the loop.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_right_object">
            <field name="text">The right “%(record)s” must belong to either a creation or a release.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_share_range">
            <field name="text">A share in the rights of “%(record)s” is %(value)s%%. It must be above 0 and at most 100.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_shares_exceeded">
            <field name="text">The shares for %(contribution)s in the rights of “%(record)s” add up to %(total)s%%. Lower them to 100%%, or separate them by date or territory.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_end_before_start">
            <field name="text">A right of “%(record)s” has its end date before its start. Correct one of them.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_instruments">
            <field name="text">A right of “%(record)s” lists instruments, but its contribution is not “instrument”. Remove them.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_successor_differs">
            <field name="text">A successor in the rights of “%(record)s” must be a right to the same object and contribution, and follow one right only.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_successor_loop">
            <field name="text">The successors in the rights of “%(record)s” form a loop. Remove one of them.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_successor_start">
            <field name="text">A successor in the rights of “%(record)s” must start later than the right that it follows. Give it a start date, or that right an end date.</field>
        </record>

        <record model="ir.message" id="msg_right_copyright">
            <field name="text">Copyright</field>
        </record>
        <record model="ir.message" id="msg_right_ancillary">
            <field name="text">Ancillary Copyright</field>
        </record>
        <record model="ir.message" id="msg_right_composition">
            <field name="text">Composition</field>
        </record>
        <record model="ir.message" id="msg_right_lyrics">
            <field name="text">Lyrics</field>
        </record>
        <record model="ir.message" id="msg_right_instrument">
            <field name="text">Instrument</field>
        </record>
        <record model="ir.message" id="msg_right_production">
            <field name="text">Production</field>
        </record>
        <record model="ir.message" id="msg_right_mixing">
            <field name="text">Mixing</field>
        </record>
        <record model="ir.message" id="msg_right_mastering">
            <field name="text">Mastering</field>
        </record>
        <record model="ir.message" id="msg_right_artwork">
            <field name="text">Artwork</field>
        </record>
        <record model="ir.message" id="msg_right_text">
            <field name="text">Text</field>
        </record>
        <record model="ir.message" id="msg_right_layout">
            <field name="text">Layout</field>
        </record>
        <record model="ir.message" id="msg_repertoire_arranger">
            <field name="text">An arranger of “%(record)s” takes a part of the composition. Choose that contribution, and state the share.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_public_domain">
            <field name="text">A part of “%(record)s” that is in the public domain has no holder, role or society. Leave them empty.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_original_share">
            <field name="text">The parts of “%(record)s” that go to its originals must each lie above 0%% and add up to 100%% at most.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_one_work">
            <field name="text">A recording or a cover such as “%(record)s” takes all of its copyright from its work. State no part, or call it an adaptation.</field>
        </record>
    </data>
</tryton>
