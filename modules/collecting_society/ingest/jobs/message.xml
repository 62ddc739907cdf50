<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_job_use_buttons">
            <field name="text">Only the workers that may take a job can be edited. Use the buttons for the rest.</field>
        </record>
        <record model="ir.message" id="msg_job_wrong_state">
            <field name="text">The job "%(job)s" is %(state)s by now, which does not allow that. Reload the list.</field>
        </record>
        <record model="ir.message" id="msg_job_cancelled">
            <field name="text">Cancelled by %(user)s. Retry lets it go on.</field>
        </record>
        <record model="ir.message" id="msg_job_kills_workers">
            <field name="text">%(count)s workers died while they held this file. Look at the file and at the memory of the host, then retry.</field>
        </record>
        <record model="ir.message" id="msg_job_result_malformed">
            <field name="text">The worker's result cannot be used (%(cause)s). Give worker and server the same release.</field>
        </record>
        <record model="ir.message" id="msg_target_without_storehouse">
            <field name="text">%(code)s: there is a target file, but no storehouse with this code. Create it under Archive, add the code to the former codes of one that was renamed, or remove the file.</field>
        </record>
    </data>
</tryton>
