<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_royalties_report_period">
            <field name="text">The period ends before it begins. Correct its days.</field>
        </record>
        <record model="ir.message" id="msg_royalties_report_result">
            <field name="text">The field "%(field)s" follows from reading the report, and cannot be set.</field>
        </record>
        <record model="ir.message" id="msg_royalties_report_closed">
            <field name="text">Report %(report)s has been handed in, and stays as it is. Add a new report that corrects it.</field>
        </record>
        <record model="ir.message" id="msg_royalties_report_empty">
            <field name="text">The report has no content. Add a file, or type a set list.</field>
        </record>
        <record model="ir.message" id="msg_royalties_report_duplicate">
            <field name="text">These files have already come as report %(report)s. If this one is to take its place, name it under "Corrects".</field>
        </record>
        <record model="ir.message" id="msg_royalties_report_too_large">
            <field name="text">A report may have %(limit)s bytes at most. Send it as several reports for shorter periods.</field>
        </record>
        <record model="ir.message" id="msg_royalties_report_file_too_large">
            <field name="text">This file is too large for the client. On the server it is %(path)s.</field>
        </record>
        <record model="ir.message" id="msg_royalties_report_file_lost">
            <field name="text">The file "%(name)s" is missing or has changed. Restore it from a backup.</field>
        </record>
        <record model="ir.message" id="msg_royalties_report_file_kept">
            <field name="text">A report's file stays as it arrived. Remove it, and add the new one.</field>
        </record>
        <record model="ir.message" id="msg_royalties_report_no_table">
            <field name="text">This report has no table whose columns could be assigned. Add a CSV, XLSX or ODS file.</field>
        </record>
        <record model="ir.message" id="msg_royalties_report_column_twice">
            <field name="text">"%(first)s" and "%(second)s" have the same meaning. Choose one of them.</field>
        </record>
        <record model="ir.message" id="msg_royalties_report_no_title">
            <field name="text">No column names the music. Choose the one with the title or an identifier.</field>
        </record>
        <record model="ir.message" id="msg_usage_original_lost">
            <field name="text">The file is missing or has changed since it arrived. Restore it from a backup, or add it again.</field>
        </record>
        <record model="ir.message" id="msg_usage_duplicate">
            <field name="text">The same lines have already come as report %(report)s. If this one is to take its place, name it under "Corrects".</field>
        </record>
        <record model="ir.message" id="msg_usage_same_elsewhere">
            <field name="text">Report %(report)s has the same lines. Both count.</field>
        </record>
        <record model="ir.message" id="msg_usage_already_replaced">
            <field name="text">Report %(report)s has already been replaced. Name the report that took its place.</field>
        </record>
        <record model="ir.message" id="msg_usage_replaces">
            <field name="text">This is a corrected version of report %(report)s, and replaces it. If both are to count, hand that one in again and mark it as separate.</field>
        </record>
        <record model="ir.message" id="msg_usage_rate_missing">
            <field name="text">There is no rate between %(currency)s and %(ours)s for %(day)s, so the revenue is unknown. Enter the rates of both currencies under Currencies, and have the report read again.</field>
        </record>
        <record model="ir.message" id="msg_usage_company_missing">
            <field name="text">Amounts in %(currency)s cannot be converted, as the society has no company yet. Run "society init --company", and have the report read again.</field>
        </record>
        <record model="ir.message" id="msg_usage_outside_period">
            <field name="text">Lines dated outside the period: %(count)s. They count for the period as a whole. The report's days run from %(first)s to %(last)s.</field>
        </record>
        <record model="ir.message" id="msg_usage_other_period">
            <field name="text">The file states another period, from %(first)s to %(last)s. It counts for the period that was entered.</field>
        </record>
        <record model="ir.message" id="msg_usage_negative_items">
            <field name="text">Items whose returns exceed their sales: %(count)s. They weigh nothing.</field>
        </record>
        <record model="ir.message" id="msg_usage_amounts_lacking">
            <field name="text">Lines without an amount: %(count)s. They weigh nothing.</field>
        </record>
        <record model="ir.message" id="msg_usage_no_amounts">
            <field name="text">The report is weighed by revenue, but states no amounts. Send one with a column of amounts, or assign that column.</field>
        </record>
        <record model="ir.message" id="msg_usage_times_lacking">
            <field name="text">Lines without a time: %(count)s. Each of their plays counts as the average of %(seconds)s seconds.</field>
        </record>
        <record model="ir.message" id="msg_usage_no_times">
            <field name="text">The report is weighed by seconds, but states no times. Send one with a column of durations, or assign that column.</field>
        </record>
    </data>
</tryton>
