<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_deposit_at_sheet">
            <field name="text">sheet “%(value)s”</field>
        </record>
        <record model="ir.message" id="msg_deposit_at_row">
            <field name="text">row %(value)s</field>
        </record>
        <record model="ir.message" id="msg_deposit_at_column">
            <field name="text">column “%(value)s”</field>
        </record>
        <record model="ir.message" id="msg_deposit_policy">
            <field name="text">By depositing you confirm that the contents are yours.</field>
        </record>
        <record model="ir.message" id="msg_deposit_treatment">
            <field name="text">The table, or else the tags, become uncommitted artists, releases, creations and rights. Recordings are checked and archived.</field>
        </record>
        <record model="ir.message" id="msg_deposit_state_partial">
            <field name="text">More requests may follow.</field>
        </record>
        <record model="ir.message" id="msg_deposit_state_expired">
            <field name="text">It was never completed, and its files are gone.</field>
        </record>
        <record model="ir.message" id="msg_deposit_state_deposited">
            <field name="text">It is complete, and is being checked.</field>
        </record>
        <record model="ir.message" id="msg_deposit_state_rejected">
            <field name="text">It has errors. Nothing was loaded.</field>
        </record>
        <record model="ir.message" id="msg_deposit_state_verified">
            <field name="text">It has no errors, and waits to be loaded.</field>
        </record>
        <record model="ir.message" id="msg_deposit_state_loading">
            <field name="text">It is being loaded.</field>
        </record>
        <record model="ir.message" id="msg_deposit_state_done">
            <field name="text">It is loaded.</field>
        </record>
        <record model="ir.message" id="msg_deposit_state_failed">
            <field name="text">It could not be loaded. Nothing of it is in the repertoire.</field>
        </record>
        <record model="ir.message" id="msg_deposit_motivation">
            <field name="text">The deposit %(code)s states these values.</field>
        </record>
        <record model="ir.message" id="msg_deposit_checked">
            <field name="text">The table has no errors. Nothing has been stored yet.</field>
        </record>
        <record model="ir.message" id="msg_deposit_not_found">
            <field name="text">There is no such deposit or collection. The service document lists your collections.</field>
        </record>
        <record model="ir.message" id="msg_deposit_not_partial">
            <field name="text">The deposit %(code)s is %(state)s, and can no longer change. Make a new one with the same external id.</field>
        </record>
        <record model="ir.message" id="msg_deposit_under_way">
            <field name="text">The deposit %(code)s is still being loaded. Try again when it has ended.</field>
        </record>
        <record model="ir.message" id="msg_deposit_other_host">
            <field name="text">This deposit lies on the host %(host)s. Send its requests there.</field>
        </record>
        <record model="ir.message" id="msg_deposit_too_many_open">
            <field name="text">You have %(limit)s unfinished deposits. Complete or delete some of them.</field>
        </record>
        <record model="ir.message" id="msg_deposit_collection_forbidden">
            <field name="text">You may not deposit in this collection. Use one from the service document.</field>
        </record>
        <record model="ir.message" id="msg_deposit_collection_name">
            <field name="text">A collection's name has letters, digits, dots, dashes and underscores, and is not “personal”.</field>
        </record>
        <record model="ir.message" id="msg_deposit_name_taken">
            <field name="text">Another collection has this name.</field>
        </record>
        <record model="ir.message" id="msg_deposit_method">
            <field name="text">This address does not take that method. The header Allow lists those that it does.</field>
        </record>
        <record model="ir.message" id="msg_deposit_mediation">
            <field name="text">Nobody can deposit on behalf of another. Log in as that web user.</field>
        </record>
        <record model="ir.message" id="msg_deposit_packaging">
            <field name="text">This packaging is unknown. Use one of these: %(options)s.</field>
        </record>
        <record model="ir.message" id="msg_deposit_packaging_out">
            <field name="text">The files come only as %(options)s.</field>
        </record>
        <record model="ir.message" id="msg_deposit_not_a_zip">
            <field name="text">The body is no ZIP file. Send one, or leave out the header Packaging.</field>
        </record>
        <record model="ir.message" id="msg_deposit_wrong_part">
            <field name="text">This address does not take that kind of body. Atom entries go to the deposit's own address.</field>
        </record>
        <record model="ir.message" id="msg_deposit_no_body">
            <field name="text">The request has no body. Send a file, an Atom entry or both.</field>
        </record>
        <record model="ir.message" id="msg_deposit_no_file_name">
            <field name="text">The file has no name. Send the header Content-Disposition: attachment; filename=NAME.</field>
        </record>
        <record model="ir.message" id="msg_deposit_checksum">
            <field name="text">The body does not match its Content-MD5. Send it again.</field>
        </record>
        <record model="ir.message" id="msg_deposit_body_malformed">
            <field name="text">The body is cut off, or is not what its headers say. Check them, and send it again.</field>
        </record>
        <record model="ir.message" id="msg_deposit_request_too_large">
            <field name="text">A request may have %(limit)s bytes at most. Send the files in several parts.</field>
        </record>
        <record model="ir.message" id="msg_deposit_entry_too_large">
            <field name="text">An Atom entry may have %(limit)s bytes at most. Put the catalogue in a table.</field>
        </record>
        <record model="ir.message" id="msg_deposit_entry_malformed">
            <field name="text">The metadata is no Atom entry (%(cause)s). Send well-formed XML whose root is atom:entry.</field>
        </record>
        <record model="ir.message" id="msg_deposit_entities">
            <field name="text">The XML declares entities, which are not accepted. Save it without them.</field>
        </record>
        <record model="ir.message" id="msg_deposit_export_format">
            <field name="text">Choose one of these formats: %(options)s.</field>
        </record>
        <record model="ir.message" id="msg_deposit_gave_up">
            <field name="text">A fault on the server has stopped this deposit several times. Nothing was loaded. Tell the society, and deposit it again.</field>
        </record>
        <record model="ir.message" id="msg_deposit_too_large">
            <field name="text">The deposit holds more than %(limit)s bytes. Make several deposits of it.</field>
        </record>
        <record model="ir.message" id="msg_deposit_too_many_files">
            <field name="text">The deposit has more than %(limit)s files. Make several deposits of it.</field>
        </record>
        <record model="ir.message" id="msg_deposit_too_many_rows">
            <field name="text">The table has more than %(limit)s rows. Make several deposits of it.</field>
        </record>
        <record model="ir.message" id="msg_deposit_table_too_large">
            <field name="text">The table is larger than %(limit)s bytes. Take pictures and other sheets out of it, or split it.</field>
        </record>
        <record model="ir.message" id="msg_deposit_file_too_large">
            <field name="text">The file is larger than %(limit)s bytes. Leave it out, or save it in a smaller format.</field>
        </record>
        <record model="ir.message" id="msg_deposit_zip_damaged">
            <field name="text">The ZIP file is damaged or cut off. Pack it again, or deposit the folder.</field>
        </record>
        <record model="ir.message" id="msg_deposit_zip_encrypted">
            <field name="text">This file has a password. Pack it without one.</field>
        </record>
        <record model="ir.message" id="msg_deposit_zip_method">
            <field name="text">This file is compressed with another method than Deflate, as Windows does with very large files. Deposit the folder instead.</field>
        </record>
        <record model="ir.message" id="msg_deposit_path_leaves">
            <field name="text">This path leads out of the archive. Pack the files with paths below their folder.</field>
        </record>
        <record model="ir.message" id="msg_deposit_path_odd">
            <field name="text">This path is too long or too deep, or has a control character. Rename the file.</field>
        </record>
        <record model="ir.message" id="msg_deposit_path_twice">
            <field name="text">Two files or folders have this path. Rename one.</field>
        </record>
        <record model="ir.message" id="msg_deposit_link">
            <field name="text">This is a link, or no file. Put the file itself in its place.</field>
        </record>
        <record model="ir.message" id="msg_deposit_nothing">
            <field name="text">The deposit has neither a table nor a recording. Add them.</field>
        </record>
        <record model="ir.message" id="msg_deposit_table_format">
            <field name="text">This is no table that can be read: it is damaged, has a password, or is in another format. Save it as XLSX, ODS or CSV.</field>
        </record>
        <record model="ir.message" id="msg_deposit_no_header">
            <field name="text">No header with the columns “title” and “artist” was found. Add one or, if this is no catalogue, take the file out.</field>
        </record>
        <record model="ir.message" id="msg_deposit_no_rows">
            <field name="text">The table has no rows below its header. Fill it in, or take it out so that the files' tags serve.</field>
        </record>
        <record model="ir.message" id="msg_deposit_column_missing">
            <field name="text">The header has no column “%(name)s”. Add it.</field>
        </record>
        <record model="ir.message" id="msg_deposit_column_twice">
            <field name="text">This column means the same as “%(other)s”. Remove or rename one of them.</field>
        </record>
        <record model="ir.message" id="msg_deposit_column_ignored">
            <field name="text">This column is unknown, and is not read.</field>
        </record>
        <record model="ir.message" id="msg_deposit_sheet_ignored">
            <field name="text">This sheet has no header with “title” and “artist”, and is not read.</field>
        </record>
        <record model="ir.message" id="msg_deposit_sheet_hidden">
            <field name="text">This sheet is hidden, and is not read.</field>
        </record>
        <record model="ir.message" id="msg_deposit_became_number">
            <field name="text">The spreadsheet holds this cell as the number %(value)s, and may show it differently. Format the column as text, and enter it again.</field>
        </record>
        <record model="ir.message" id="msg_deposit_date_swapped">
            <field name="text">The spreadsheet holds this cell as %(value)s, but has left other dates as text, so it may have swapped day and month. Write all dates as 2024-12-31.</field>
        </record>
        <record model="ir.message" id="msg_deposit_row_longer">
            <field name="text">This row has a separator more than the others. If one belongs to a cell, put quotes around that cell and deposit again.</field>
        </record>
        <record model="ir.message" id="msg_deposit_garbled">
            <field name="text">“%(value)s” looks like “%(meant)s” in the wrong encoding. It is loaded as it stands; if that is wrong, correct it and deposit again.</field>
        </record>
        <record model="ir.message" id="msg_deposit_several_names">
            <field name="text">“%(value)s” is taken for one contributor. If these are several, give each a row and deposit again.</field>
        </record>
        <record model="ir.message" id="msg_deposit_encoding">
            <field name="text">The file is not in UTF-8, and was read as %(encoding)s. If “%(value)s” is wrong, save it as “CSV UTF-8” and deposit it again.</field>
        </record>
        <record model="ir.message" id="msg_deposit_quotes">
            <field name="text">A quotation mark is not closed, or text follows a closing one. Put the whole cell in quotes, and double those within it.</field>
        </record>
        <record model="ir.message" id="msg_deposit_too_many_cells">
            <field name="text">The row has more cells than the header. Put quotes around a cell that contains the separator.</field>
        </record>
        <record model="ir.message" id="msg_deposit_required">
            <field name="text">This cell is empty. Fill it in.</field>
        </record>
        <record model="ir.message" id="msg_deposit_tag_missing">
            <field name="text">The file lacks this tag. Add it, or add a table to the deposit.</field>
        </record>
        <record model="ir.message" id="msg_deposit_column_second">
            <field name="text">Another column is read as “%(name)s”, so this one is not.</field>
        </record>
        <record model="ir.message" id="msg_deposit_row_ignored">
            <field name="text">This row (“%(value)s”) has text only in columns that are not read, and is passed over.</field>
        </record>
        <record model="ir.message" id="msg_deposit_row_in_one_cell">
            <field name="text">The whole row stands in its first cell. Take away the quotes around the row, or spread it over the columns.</field>
        </record>
        <record model="ir.message" id="msg_deposit_header_again">
            <field name="text">This row is a second header, with its columns in another order. Put what follows in a sheet or file of its own.</field>
        </record>
        <record model="ir.message" id="msg_deposit_row_repeated">
            <field name="text">This row names no contributor, and is taken for the same track as row %(row)s. If it is another, give it its own title, track number or ISRC.</field>
        </record>
        <record model="ir.message" id="msg_deposit_row_joined">
            <field name="text">This row is taken for the same track as row %(row)s, so their contributors share one creation. If it is another, give it its own disc, track number or ISRC.</field>
        </record>
        <record model="ir.message" id="msg_deposit_too_many_columns">
            <field name="text">The row has more than %(limit)s cells. Delete the columns that are not needed.</field>
        </record>
        <record model="ir.message" id="msg_deposit_more_alike">
            <field name="text">Further places with the like: %(count)s. The last is %(last)s.</field>
        </record>
        <record model="ir.message" id="msg_deposit_disc">
            <field name="text">“%(value)s” is no disc or side. Write it as 2 or B, or rename the column if it holds something else.</field>
        </record>
        <record model="ir.message" id="msg_deposit_identifier_several">
            <field name="text">“%(value)s” holds several identifiers. Keep one, or give each its own row.</field>
        </record>
        <record model="ir.message" id="msg_deposit_several_artists">
            <field name="text">“%(value)s” is taken for one artist. If these are several, name the main one and deposit again.</field>
        </record>
        <record model="ir.message" id="msg_deposit_compilation">
            <field name="text">“%(value)s” has several artists, and is taken for a compilation. If it is one artist's release, state that album artist on each track.</field>
        </record>
        <record model="ir.message" id="msg_deposit_credit_ignored">
            <field name="text">“%(value)s” is not read, as the track's contributors state this contribution. If they lack somebody, add a row.</field>
        </record>
        <record model="ir.message" id="msg_deposit_whose">
            <field name="text">The row names several people, so “%(value)s” could belong to any of them. Give each their own row.</field>
        </record>
        <record model="ir.message" id="msg_deposit_as_fractions">
            <field name="text">The shares of a row add up to 1, so they are read as fractions of the work.</field>
        </record>
        <record model="ir.message" id="msg_deposit_work_total">
            <field name="text">The shares of this work add up to %(total)s%%. Correct them, so that they do not pass 100%%.</field>
        </record>
        <record model="ir.message" id="msg_deposit_work_incomplete">
            <field name="text">The shares of this work add up to %(total)s%%. The rest has no holder.</field>
        </record>
        <record model="ir.message" id="msg_deposit_share_lacking">
            <field name="text">Other writers of this work have a share. Fill in this one, or 0.</field>
        </record>
        <record model="ir.message" id="msg_deposit_by_key">
            <field name="text">Music and text are paid by the society’s key of %(music)s to %(text)s. The writers keep their proportions within each.</field>
        </record>
        <record model="ir.message" id="msg_deposit_whose_publisher">
            <field name="text">It is not clear from which writer this share comes. Put each publisher into the columns of its writer, such as “Writer 2 Publisher” and “Writer 2 Publisher Share”.</field>
        </record>
        <record model="ir.message" id="msg_deposit_share_of_each">
            <field name="text">Where a role stands for several contributions, its share counts for each of them.</field>
        </record>
        <record model="ir.message" id="msg_deposit_tag_several">
            <field name="text">The tag holds several of these identifiers (%(value)s), and the first is taken. If another is meant, keep only that one and deposit again.</field>
        </record>
        <record model="ir.message" id="msg_deposit_tag_latin">
            <field name="text">The tag is not in Unicode, and was read as Latin-1. If “%(value)s” is wrong, save the tags as Unicode and deposit again.</field>
        </record>
        <record model="ir.message" id="msg_deposit_tag_cut">
            <field name="text">“%(value)s” fills its ID3v1 tag, and may be cut short. If so, save the tags as ID3v2 and deposit again.</field>
        </record>
        <record model="ir.message" id="msg_deposit_tag_too_long">
            <field name="text">The tag has more than %(limit)s characters, and is not read. Shorten it, or add a table to the deposit.</field>
        </record>
        <record model="ir.message" id="msg_deposit_tag_encoding">
            <field name="text">The tag's encoding is not known, or its text is damaged: “%(value)s”. It is not read. Save the tags as Unicode, or add a table to the deposit.</field>
        </record>
        <record model="ir.message" id="msg_deposit_too_long">
            <field name="text">The cell has more than %(limit)s characters. Shorten it.</field>
        </record>
        <record model="ir.message" id="msg_deposit_too_many">
            <field name="text">There are more than %(limit)s of these in one object. Split it.</field>
        </record>
        <record model="ir.message" id="msg_deposit_damaged_text">
            <field name="text">“%(value)s” has a damaged or a control character. Type it again, and save the file as “CSV UTF-8” or XLSX.</field>
        </record>
        <record model="ir.message" id="msg_deposit_became_date">
            <field name="text">The spreadsheet has turned this cell into the date or time %(value)s. Format the column as text, and enter it again.</field>
        </record>
        <record model="ir.message" id="msg_deposit_formula">
            <field name="text">The cell is a formula without a result (%(value)s). Enter the value itself, after an apostrophe if it starts with =, + or -.</field>
        </record>
        <record model="ir.message" id="msg_deposit_choose">
            <field name="text">“%(value)s” is unknown. Use one of these: %(options)s.</field>
        </record>
        <record model="ir.message" id="msg_deposit_date">
            <field name="text">“%(value)s” is no date with day, month and year. Write it as 2024-12-31, format the column as dates, or leave it empty.</field>
        </record>
        <record model="ir.message" id="msg_deposit_date_ambiguous">
            <field name="text">“%(value)s” can be read as more than one date, and no other row settles it. Write it as 2024-12-31.</field>
        </record>
        <record model="ir.message" id="msg_deposit_track">
            <field name="text">“%(value)s” is no track number. Write it as 3, as 2-03 with a disc, or as B3 with a side.</field>
        </record>
        <record model="ir.message" id="msg_deposit_track_twice">
            <field name="text">Another track of “%(release)s” has this number. Correct it or, for a further disc, write it as 2-01.</field>
        </record>
        <record model="ir.message" id="msg_deposit_share">
            <field name="text">“%(value)s” is no share. Write a percentage above 0 and up to 100, such as 37.5.</field>
        </record>
        <record model="ir.message" id="msg_deposit_fraction">
            <field name="text">“%(value)s” can be a percentage or a fraction. Write %(percent)s%% or %(value)s%%.</field>
        </record>
        <record model="ir.message" id="msg_deposit_shares">
            <field name="text">The shares for %(name)s add up to %(total)s%% here. Lower them to 100%%.</field>
        </record>
        <record model="ir.message" id="msg_deposit_identifier_form">
            <field name="text">“%(value)s” is too short, too long or has a wrong character. Write it like %(example)s.</field>
        </record>
        <record model="ir.message" id="msg_deposit_identifier_check_digit">
            <field name="text">“%(value)s” has a wrong check digit. Compare it with your source for a typing error.</field>
        </record>
        <record model="ir.message" id="msg_deposit_identifier_placeholder">
            <field name="text">“%(value)s” is a placeholder. Leave the cell empty instead.</field>
        </record>
        <record model="ir.message" id="msg_deposit_identifier_spreadsheet">
            <field name="text">“%(value)s” has lost digits in a spreadsheet. Format the column as text, and enter the number again.</field>
        </record>
        <record model="ir.message" id="msg_deposit_identifier_is_isrc">
            <field name="text">“%(value)s” is an ISRC. Move it to that column.</field>
        </record>
        <record model="ir.message" id="msg_deposit_identifier_is_iswc">
            <field name="text">“%(value)s” is an ISWC. Move it to that column.</field>
        </record>
        <record model="ir.message" id="msg_deposit_identifier_twice">
            <field name="text">%(value)s also stands under another name, in row %(row)s. Both are loaded; check that this is meant.</field>
        </record>
        <record model="ir.message" id="msg_deposit_differs">
            <field name="text">“%(value)s” differs from “%(other)s” in row %(row)s, which is about the same track or release. Make them agree.</field>
        </record>
        <record model="ir.message" id="msg_deposit_rights_differ">
            <field name="text">This creation has other rights in row %(row)s. State the same on each release, or state them once.</field>
        </record>
        <record model="ir.message" id="msg_deposit_right_twice">
            <field name="text">“%(value)s” has this contribution to this track already. Make one row of the two.</field>
        </record>
        <record model="ir.message" id="msg_deposit_composition_assumed">
            <field name="text">Contributors without a contribution are taken for composers.</field>
        </record>
        <record model="ir.message" id="msg_deposit_no_release">
            <field name="text">A date or an EAN belongs to a release. As this row names none, they are not read.</field>
        </record>
        <record model="ir.message" id="msg_deposit_file_missing">
            <field name="text">“%(value)s” is not in the deposit. Add the file, correct its name, or leave the cell empty.</field>
        </record>
        <record model="ir.message" id="msg_deposit_file_ambiguous">
            <field name="text">Several files can be meant by “%(value)s”. Write its folder and its extension too.</field>
        </record>
        <record model="ir.message" id="msg_deposit_file_format">
            <field name="text">“%(value)s” is not in a format that we accept. Save it as WAV or FLAC, or leave it out.</field>
        </record>
        <record model="ir.message" id="msg_deposit_file_twice">
            <field name="text">“%(value)s” has the same bytes as the file of “%(title)s”, and is linked only to that creation.</field>
        </record>
        <record model="ir.message" id="msg_deposit_file_unlisted">
            <field name="text">No creation has this recording as its file. It is archived all the same, and can be linked in the portal.</field>
        </record>
        <record model="ir.message" id="msg_deposit_file_rejected">
            <field name="text">This file was sent before and rejected (%(uuid)s), so it is not linked.</field>
        </record>
        <record model="ir.message" id="msg_deposit_file_in_use">
            <field name="text">This file was sent before and belongs to another creation (%(uuid)s), so it is not linked.</field>
        </record>
        <record model="ir.message" id="msg_deposit_files_absent">
            <field name="text">The table came without its files. Creations that get no content: %(count)s.</field>
        </record>
        <record model="ir.message" id="msg_deposit_refused">
            <field name="text">%(cause)s</field>
        </record>
        <record model="ir.message" id="msg_deposit_not_theirs">
            <field name="text">You no longer administer %(code)s, so it stays as it is.</field>
        </record>
        <record model="ir.message" id="msg_deposit_from_elsewhere">
            <field name="text">You have %(code)s already, with another value here. It was not made under this external id, so it stays as it is. Use that deposit's id, or edit it in the portal.</field>
        </record>
        <record model="ir.message" id="msg_deposit_disputed">
            <field name="text">%(code)s is committed, so its changes are requested in a dispute.</field>
        </record>
        <record model="ir.message" id="msg_deposit_dispute_postponed">
            <field name="text">%(code)s is committed, and today's disputes are used up. Deposit again tomorrow to request its changes.</field>
        </record>
        <record model="ir.message" id="msg_deposit_track_waits">
            <field name="text">The release %(code)s is committed, and takes only committed creations. Commit this one, and deposit again.</field>
        </record>
        <record model="ir.message" id="msg_deposit_track_removed">
            <field name="text">%(code)s is no longer listed on this release, and is taken off it. The creation stays.</field>
        </record>
        <record model="ir.message" id="msg_notice_deposit_rejected">
            <field name="text">Your deposit %(code)s was not loaded
Nothing of it is in the repertoire. Mend its errors, and deposit it again. Its status has them all; these are the first:</field>
        </record>
        <record model="ir.message" id="msg_deposit_cell_ignored">
            <field name="text">“%(value)s” cannot be read in this column, and is left out.</field>
        </record>
        <record model="ir.message" id="msg_deposit_term_unknown">
            <field name="text">“%(value)s” is not in the society's list, and is left out. Use a listed name, or ask the society to add it.</field>
        </record>
        <record model="ir.message" id="msg_deposit_arranger">
            <field name="text">An arranger is a person who takes a stated part of the composition. Fill in the name and the share.</field>
        </record>
        <record model="ir.message" id="msg_deposit_original">
            <field name="text">Not exactly one creation of yours is called “%(value)s”. Give the original's code, or its artist in the column “original_artist”.</field>
        </record>
        <record model="ir.message" id="msg_deposit_publisher_share">
            <field name="text">A publisher without a part is left out. State it in the column “publisher_share”.</field>
        </record>
        <record model="ir.message" id="msg_deposit_publisher_unknown">
            <field name="text">You are neither the writer nor the publisher “%(value)s”, so no agreement is requested. If you are the publisher, add and commit it as an artist first.</field>
        </record>
        <record model="ir.message" id="msg_deposit_agreement_asked">
            <field name="text">An agreement with “%(value)s” has been requested. It counts once the writer has accepted it.</field>
        </record>
    </data>
</tryton>
