<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_usage_too_many_errors">
            <field name="text">Reading stopped after %(limit)s errors. Correct these first.</field>
        </record>
        <record model="ir.message" id="msg_usage_more_notes">
            <field name="text">From here on there are more notes of this kind, which are not listed.</field>
        </record>
        <record model="ir.message" id="msg_usage_too_large">
            <field name="text">A report may have %(limit)s MB at most, unpacked. Send it as several reports for shorter periods.</field>
        </record>
        <record model="ir.message" id="msg_usage_too_many_lines">
            <field name="text">A report may have %(limit)s rows at most. Send it as several reports for shorter periods.</field>
        </record>
        <record model="ir.message" id="msg_usage_too_many_items">
            <field name="text">A report may name %(limit)s different pieces at most. Send it as several reports.</field>
        </record>
        <record model="ir.message" id="msg_usage_too_many_files">
            <field name="text">A report may have %(limit)s files at most. Send it as several reports.</field>
        </record>
        <record model="ir.message" id="msg_usage_too_many_headers">
            <field name="text">The table has more than %(limit)s different header rows. Give all its parts the same columns.</field>
        </record>
        <record model="ir.message" id="msg_usage_too_many_columns">
            <field name="text">A row has more than %(limit)s cells. Save the table again.</field>
        </record>
        <record model="ir.message" id="msg_usage_sum_too_large">
            <field name="text">The counts, times or amounts add up to more than one report can hold; for amounts that is 900 million. Check them, or send several reports.</field>
        </record>
        <record model="ir.message" id="msg_usage_packed_too_tightly">
            <field name="text">The file unpacks to more than %(limit)s times its size. If it really is a report, send it unpacked.</field>
        </record>
        <record model="ir.message" id="msg_usage_row_too_long">
            <field name="text">A row is longer than %(limit)s MB, so this is no report. Send a text with one use on each line.</field>
        </record>
        <record model="ir.message" id="msg_usage_whole_too_large">
            <field name="text">A workbook or a playlist may have %(limit)s MB at most, and no more than about 200,000 rows. Save it as CSV, or split it.</field>
        </record>
        <record model="ir.message" id="msg_usage_set_list_too_long">
            <field name="text">A list without a header may have %(limit)s lines at most. Send a table with the columns "Title" and "Artist".</field>
        </record>
        <record model="ir.message" id="msg_usage_gzip">
            <field name="text">The gzip file is damaged or cut short. Fetch it again.</field>
        </record>
        <record model="ir.message" id="msg_usage_archive">
            <field name="text">This is a ZIP archive. Unpack it, and send the files that it holds.</field>
        </record>
        <record model="ir.message" id="msg_usage_file_twice">
            <field name="text">This file has the same content as "%(other)s". Remove one of them.</field>
        </record>
        <record model="ir.message" id="msg_usage_no_lines">
            <field name="text">The file names nothing that was played. Check that it is the right one.</field>
        </record>
        <record model="ir.message" id="msg_usage_unknown_format">
            <field name="text">This is no usage report that we can read. Send a table as CSV, XLSX or ODS, a DJ history, a DSR file, or a list as plain text.</field>
        </record>
        <record model="ir.message" id="msg_usage_unknown_columns">
            <field name="text">No column of this table is known to hold the title. Put a header with "Title" and "Artist" above the rows, or have staff assign its columns once.</field>
        </record>
        <record model="ir.message" id="msg_usage_table_format">
            <field name="text">The workbook is damaged, protected by a password, or in Excel's old format. Save it as XLSX, ODS or CSV.</field>
        </record>
        <record model="ir.message" id="msg_usage_entities">
            <field name="text">The file declares XML entities, which are not read. Export it again.</field>
        </record>
        <record model="ir.message" id="msg_usage_xml">
            <field name="text">The XML is damaged or cut short. Export it again.</field>
        </record>
        <record model="ir.message" id="msg_usage_traktor_collection">
            <field name="text">This is Traktor's collection, not a history. Send the night's file from its folder "History".</field>
        </record>
        <record model="ir.message" id="msg_usage_previews">
            <field name="text">Tracks that were only previewed, and do not count: %(count)s.</field>
        </record>
        <record model="ir.message" id="msg_usage_encoding">
            <field name="text">The file is not UTF-8, and was read as %(encoding)s. If its accents look wrong, save it as UTF-8.</field>
        </record>
        <record model="ir.message" id="msg_usage_damaged_text">
            <field name="text">A character is damaged. The rest of the name was read.</field>
        </record>
        <record model="ir.message" id="msg_usage_garbled">
            <field name="text">The accents look garbled by an earlier program. The name was read as it stands.</field>
        </record>
        <record model="ir.message" id="msg_usage_became_date">
            <field name="text">The spreadsheet has made a date or a time of this name. Format the cell as text, and type it again.</field>
        </record>
        <record model="ir.message" id="msg_usage_became_number">
            <field name="text">The spreadsheet has made a number of this name. Format the cell as text, and type it again.</field>
        </record>
        <record model="ir.message" id="msg_usage_formula">
            <field name="text">The cell holds a formula's error, %(value)s. Type the name instead.</field>
        </record>
        <record model="ir.message" id="msg_usage_identifier">
            <field name="text">This is no valid %(name)s, and is left out.</field>
        </record>
        <record model="ir.message" id="msg_usage_number">
            <field name="text">"%(value)s" is no number. Write it as 1234.56.</field>
        </record>
        <record model="ir.message" id="msg_usage_number_ambiguous">
            <field name="text">In "%(value)s" the mark may stand for thousands or for decimals. Leave out marks for thousands, or write two or four decimals.</field>
        </record>
        <record model="ir.message" id="msg_usage_number_too_large">
            <field name="text">"%(value)s" is too large. Check that it is in the right column.</field>
        </record>
        <record model="ir.message" id="msg_usage_blank">
            <field name="text">Cells that say "%(value)s" were read as empty.</field>
        </record>
        <record model="ir.message" id="msg_usage_count">
            <field name="text">"%(value)s" is no count. Write a whole number.</field>
        </record>
        <record model="ir.message" id="msg_usage_currency">
            <field name="text">"%(value)s" is no currency, or not that of its summary. Write a code such as EUR.</field>
        </record>
        <record model="ir.message" id="msg_usage_country">
            <field name="text">A country in this column is not known. Its lines count for the report's country.</field>
        </record>
        <record model="ir.message" id="msg_usage_duration">
            <field name="text">"%(value)s" is no duration. Write it as 3:20 or 0:03:20.</field>
        </record>
        <record model="ir.message" id="msg_usage_duration_ambiguous">
            <field name="text">"%(value)s" may be minutes or seconds. Write it as 3:20, or end the header with "(min)" or "(s)".</field>
        </record>
        <record model="ir.message" id="msg_usage_duration_too_long">
            <field name="text">"%(value)s" is longer than a day. If these are milliseconds, end the header with "(ms)".</field>
        </record>
        <record model="ir.message" id="msg_usage_time_unread">
            <field name="text">This time cannot be read, and is left out.</field>
        </record>
        <record model="ir.message" id="msg_usage_times_shifted">
            <field name="text">A spreadsheet seems to have made hours of the minutes: 03:20:00 was read as 3 minutes and 20 seconds.</field>
        </record>
        <record model="ir.message" id="msg_usage_time_of_day">
            <field name="text">This is taken as the time of day. If it says how long a piece is, call it "Duration".</field>
        </record>
        <record model="ir.message" id="msg_usage_time_of_one_play">
            <field name="text">This is taken as the time of one play, and multiplied by the count. If it is their sum, call it "Total Duration".</field>
        </record>
        <record model="ir.message" id="msg_usage_date">
            <field name="text">"%(value)s" is no date. Write it as 2026-03-31.</field>
        </record>
        <record model="ir.message" id="msg_usage_date_ambiguous">
            <field name="text">In "%(value)s" the day or the month may come first. Write it as 2026-03-31.</field>
        </record>
        <record model="ir.message" id="msg_usage_date_swapped">
            <field name="text">The spreadsheet may have swapped day and month in %(value)s, as it left other dates as text. Write them all as 2026-03-31.</field>
        </record>
        <record model="ir.message" id="msg_usage_quotes">
            <field name="text">A quotation mark opens here and is not closed. Close it, or remove it.</field>
        </record>
        <record model="ir.message" id="msg_usage_too_many_cells">
            <field name="text">The row has more cells than the header. Put quotation marks around a cell that contains the separator.</field>
        </record>
        <record model="ir.message" id="msg_usage_row_in_one_cell">
            <field name="text">The whole row is in one cell. Split it into the columns, with the same separator as the header.</field>
        </record>
        <record model="ir.message" id="msg_usage_header_missing">
            <field name="text">This row follows a show's row without a header for the music. Add that header.</field>
        </record>
        <record model="ir.message" id="msg_usage_row_realigned">
            <field name="text">The row has more cells than the header. Its title, artist and length were read.</field>
        </record>
        <record model="ir.message" id="msg_usage_column_twice">
            <field name="text">This column means the same as "%(other)s", which is the one that is read. Rename or remove the one that should not count.</field>
        </record>
        <record model="ir.message" id="msg_usage_columns_unread">
            <field name="text">These columns are not read: %(names)s.</field>
        </record>
        <record model="ir.message" id="msg_usage_sheet_ignored">
            <field name="text">This sheet is hidden or has no known header, and is not read.</field>
        </record>
        <record model="ir.message" id="msg_usage_sheets">
            <field name="text">All of these sheets count: %(names)s. Remove any that only repeats another.</field>
        </record>
        <record model="ir.message" id="msg_usage_total_row">
            <field name="text">This row was taken for a total, and does not count.</field>
        </record>
        <record model="ir.message" id="msg_usage_row_ignored">
            <field name="text">This row names no music, and does not count.</field>
        </record>
        <record model="ir.message" id="msg_usage_no_music">
            <field name="text">This row is of the kind "%(value)s", and does not count.</field>
        </record>
        <record model="ir.message" id="msg_usage_no_title">
            <field name="text">This row has no title. It counts all the same.</field>
        </record>
        <record model="ir.message" id="msg_usage_heading">
            <field name="text">This line was taken for a heading or a remark, and does not count. If it is a title, number the list's lines.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_head_missing">
            <field name="text">The DSR file has no HEAD record. Ask the sender for the whole file.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_head">
            <field name="text">The HEAD record lacks its period or its file numbers. Ask the sender for a valid file.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_no_tabs">
            <field name="text">The DSR file has been saved without its tabs. Send it as it came from the service.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_profile">
            <field name="text">The DSR profile "%(value)s" is not read. Ask for Basic Audio, UGC or Radio Broadcast.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_record">
            <field name="text">The kind of record "%(value)s" is not known. Ask the sender for Basic Audio 1.2, UGC 1.2 or Radio Broadcast 1.0.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_newer_record">
            <field name="text">Records %(value)s are newer than we know, and were read as %(other)s. Compare the totals with the sender's.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_part_missing">
            <field name="text">Of the report's %(of)s parts, these are missing: %(numbers)s. Send all parts together.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_part_twice">
            <field name="text">Part %(number)s is there twice. Remove one of them.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_other_message">
            <field name="text">This part has another MessageId than "%(other)s". Check that they belong together.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_same_origin">
            <field name="text">"%(other)s" is for the same service, period and territory. Both count; if one corrects the other, send only that.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_foot_missing">
            <field name="text">The file ends without its FOOT record, so it is cut short. Fetch it again.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_after_foot">
            <field name="text">A second message begins here, or records follow the FOOT. Send each file by itself, as it came.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_footer">
            <field name="text">The footer says %(value)s, but there are %(count)s. All that is there was read.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_block_too_long">
            <field name="text">A block, or the summary, has more than %(limit)s records. Ask the sender to split it.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_reference">
            <field name="text">This block has no resource or release "%(value)s". Ask the sender for a corrected file.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_summary_missing">
            <field name="text">There is no summary record "%(value)s". Ask the sender for a corrected file.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_truth">
            <field name="text">"%(value)s" is neither true nor false. Ask the sender for a corrected file.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_free_uses">
            <field name="text">Uses that bear no royalty, and do not count: %(count)s.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_no_usage">
            <field name="text">This block states no use. Its music is listed with a count of 0.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_summary_differs">
            <field name="text">This summary states another revenue than its lines add up to. That of the lines counts.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_summary_unused">
            <field name="text">No use names this summary, and other records state the revenue. It is not added.</field>
        </record>
        <record model="ir.message" id="msg_usage_dsr_revenue_without_uses">
            <field name="text">This summary has revenue, but no use that bears a royalty. Its revenue is a line without a title.</field>
        </record>
    </data>
</tryton>
