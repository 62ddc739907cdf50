<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="job_view_list">
            <field name="model">repertoire.job</field>
            <field name="type">tree</field>
            <field name="name">job_list</field>
        </record>
        <record model="ir.ui.view" id="job_view_form">
            <field name="model">repertoire.job</field>
            <field name="type">form</field>
            <field name="name">job_form</field>
        </record>

        <record model="ir.action.act_window" id="act_job">
            <field name="name">Jobs</field>
            <field name="res_model">repertoire.job</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_job_domain_open">
            <field name="name">Unfinished</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('state', '!=', 'done')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_job"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_job_domain_held">
            <field name="name">Held</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('state', '=', 'held')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_job"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_job_domain_failing">
            <field name="name">Failing</field>
            <field name="sequence" eval="25"/>
            <field name="domain" eval="[('state', 'in', ['ready', 'claimed', 'finalizing', 'verifying', 'modified']), ('attempts', '>', 0)]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_job"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_job_domain_ready">
            <field name="name">Ready</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('state', '=', 'ready')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_job"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_job_domain_claimed">
            <field name="name">Claimed</field>
            <field name="sequence" eval="40"/>
            <field name="domain" eval="[('state', '=', 'claimed')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_job"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_job_domain_finalizing">
            <field name="name">Finalizing</field>
            <field name="sequence" eval="50"/>
            <field name="domain" eval="[('state', '=', 'finalizing')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_job"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_job_domain_verifying">
            <field name="name">Verifying</field>
            <field name="sequence" eval="60"/>
            <field name="domain" eval="[('state', '=', 'verifying')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_job"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_job_domain_modified">
            <field name="name">Modified</field>
            <field name="sequence" eval="70"/>
            <field name="domain" eval="[('state', '=', 'modified')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_job"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_job_domain_done">
            <field name="name">Done</field>
            <field name="sequence" eval="80"/>
            <field name="domain" eval="[('state', '=', 'done')]" pyson="1"/>
            <field name="act_window" ref="act_job"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_job_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="90"/>
            <field name="act_window" ref="act_job"/>
        </record>
        <menuitem parent="menu_ingest" action="act_job" sequence="20" icon="tryton-list" id="menu_job"/>

        <record model="ir.model.access" id="access_job">
            <field name="model">repertoire.job</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_job_repertoire_admin">
            <field name="model">repertoire.job</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.model.button" id="job_cancel_button">
            <field name="model">repertoire.job</field>
            <field name="name">cancel</field>
            <field name="string">Cancel</field>
            <field name="help">Hold the job until somebody retries it</field>
        </record>
        <record model="ir.model.button-res.group" id="job_cancel_button_group_repertoire_admin">
            <field name="button" ref="job_cancel_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="job_retry_button">
            <field name="model">repertoire.job</field>
            <field name="name">retry</field>
            <field name="string">Retry</field>
        </record>
        <record model="ir.model.button-res.group" id="job_retry_button_group_repertoire_admin">
            <field name="button" ref="job_retry_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.ui.view" id="job_queue_view_list">
            <field name="model">repertoire.job.queue</field>
            <field name="type">tree</field>
            <field name="name">job_queue_list</field>
        </record>
        <record model="ir.action.act_window" id="act_job_queue">
            <field name="name">Queues</field>
            <field name="res_model">repertoire.job.queue</field>
        </record>
        <menuitem parent="menu_ingest" action="act_job_queue" sequence="30" icon="tryton-list" id="menu_job_queue"/>
        <record model="ir.model.access" id="access_job_queue">
            <field name="model">repertoire.job.queue</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_job_queue_repertoire_admin">
            <field name="model">repertoire.job.queue</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="worker_view_list">
            <field name="model">repertoire.worker</field>
            <field name="type">tree</field>
            <field name="name">worker_list</field>
        </record>
        <record model="ir.ui.view" id="worker_view_form">
            <field name="model">repertoire.worker</field>
            <field name="type">form</field>
            <field name="name">worker_form</field>
        </record>
        <record model="ir.action.act_window" id="act_worker">
            <field name="name">Workers</field>
            <field name="res_model">repertoire.worker</field>
        </record>
        <menuitem parent="menu_ingest" action="act_worker" sequence="40" icon="tryton-list" id="menu_worker"/>
        <record model="ir.model.access" id="access_worker">
            <field name="model">repertoire.worker</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_worker_repertoire_admin">
            <field name="model">repertoire.worker</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="True"/>
        </record>

        <record model="ir.model.access" id="access_removal">
            <field name="model">repertoire.removal</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
</tryton>
