<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_tariff_code">
            <field name="text">Another tariff has this code. Choose another.</field>
        </record>
        <record model="ir.message" id="msg_version_day">
            <field name="text">The tariff has a version from that day already. Choose another day.</field>
        </record>
        <record model="ir.message" id="msg_web_user_twice">
            <field name="text">This web user is listed already.</field>
        </record>
        <record model="ir.message" id="msg_period_twice">
            <field name="text">This period of the licence has a charge already.</field>
        </record>
        <record model="ir.message" id="msg_royalties_parameter_name">
            <field name="text">“%(value)s” cannot name a parameter. Use small letters, digits and underscores, such as ticket_sales.</field>
        </record>
        <record model="ir.message" id="msg_royalties_parameter_twice">
            <field name="text">Two parameters have the same name. Rename one.</field>
        </record>
        <record model="ir.message" id="msg_royalties_not_numeric">
            <field name="text">Only a number can be taken from reports or the period. Change the type of “%(value)s”.</field>
        </record>
        <record model="ir.message" id="msg_royalties_not_decimal">
            <field name="text">“%(value)s” is no clear number for “%(label)s”. Give one from 0, without a unit or a mark for thousands, such as 1500 or 1.50.</field>
        </record>
        <record model="ir.message" id="msg_royalties_not_integer">
            <field name="text">“%(value)s” is no whole number for “%(label)s”. Give one from 0, without a unit or a mark for thousands, such as 1500.</field>
        </record>
        <record model="ir.message" id="msg_royalties_not_boolean">
            <field name="text">“%(label)s” is yes or no, not “%(value)s”.</field>
        </record>
        <record model="ir.message" id="msg_royalties_not_choice">
            <field name="text">“%(label)s” is one of %(choices)s, not “%(value)s”.</field>
        </record>
        <record model="ir.message" id="msg_royalties_step_parameter">
            <field name="text">The step “%(step)s” names “%(value)s”, which is no fitting parameter. These fit: %(names)s.</field>
        </record>
        <record model="ir.message" id="msg_royalties_bands">
            <field name="text">The bands of “%(step)s” are unclear. Give each its own limit if the parameter is a number, or its own choice if it is a choice.</field>
        </record>
        <record model="ir.message" id="msg_royalties_key_total">
            <field name="text">The key must name each contribution once, and add up to 100.</field>
        </record>
        <record model="ir.message" id="msg_royalties_no_tariff">
            <field name="text">There is no tariff “%(value)s”. These exist: %(codes)s.</field>
        </record>
        <record model="ir.message" id="msg_royalties_no_version">
            <field name="text">The tariff %(tariff)s has no version for %(day)s. Check the day, or have a version added that begins earlier.</field>
        </record>
        <record model="ir.message" id="msg_royalties_version_used">
            <field name="text">%(version)s has been used, and can no longer change. Duplicate that version, and give the copy a later day.</field>
        </record>
        <record model="ir.message" id="msg_royalties_no_parameter">
            <field name="text">The tariff %(tariff)s has no parameter “%(value)s”. It has: %(names)s.</field>
        </record>
        <record model="ir.message" id="msg_royalties_value_missing">
            <field name="text">The price needs a value for “%(label)s” (%(name)s). State it.</field>
        </record>
        <record model="ir.message" id="msg_royalties_value_from_report">
            <field name="text">The price needs “%(label)s” (%(name)s). Hand in a usage report that states it, or have the society enter it.</field>
        </record>
        <record model="ir.message" id="msg_royalties_report_missing">
            <field name="text">Only our part of the music is charged, so the price needs a usage report. Hand one in.</field>
        </record>
        <record model="ir.message" id="msg_royalties_no_band">
            <field name="text">The tariff has no rate for %(value)s as “%(label)s”. Check the value, or ask the society for another tariff.</field>
        </record>
        <record model="ir.message" id="msg_royalties_unknown_code">
            <field name="text">“%(value)s” was not found. Check the code.</field>
        </record>
        <record model="ir.message" id="msg_royalties_value_required">
            <field name="text">A value for “%(field)s” is missing. Give one.</field>
        </record>
        <record model="ir.message" id="msg_royalties_namesakes">
            <field name="text">Several licensees are called “%(value)s”. Give the code of one: %(codes)s.</field>
        </record>
        <record model="ir.message" id="msg_royalties_license_terms">
            <field name="text">A licence keeps its licensee, tariff, period, first day and country. Cancel it, and enter a new one.</field>
        </record>
        <record model="ir.message" id="msg_royalties_ends_early">
            <field name="text">The last day lies before the first. Check both.</field>
        </record>
        <record model="ir.message" id="msg_word_unlicensed">
            <field name="text">Surcharge for unlicensed use</field>
        </record>
        <record model="ir.message" id="msg_word_not_ours">
            <field name="text">Not our repertoire</field>
        </record>
        <record model="ir.message" id="msg_word_price">
            <field name="text">Price, net</field>
        </record>
        <record model="ir.message" id="msg_word_yes">
            <field name="text">yes</field>
        </record>
        <record model="ir.message" id="msg_word_no">
            <field name="text">no</field>
        </record>
    </data>
</tryton>
