<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="license_view_list">
            <field name="model">repertoire.license</field>
            <field name="type">tree</field>
            <field name="name">license_list</field>
        </record>
        <record model="ir.ui.view" id="license_view_form">
            <field name="model">repertoire.license</field>
            <field name="type">form</field>
            <field name="name">license_form</field>
        </record>
        <record model="ir.action.act_window" id="act_license">
            <field name="name">Licences</field>
            <field name="res_model">repertoire.license</field>
        </record>
        <menuitem parent="menu_repertoire_configuration" action="act_license" sequence="50" icon="tryton-list" id="menu_license"/>
        <record model="ir.model.access" id="access_license">
            <field name="model">repertoire.license</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_license_repertoire_admin">
            <field name="model">repertoire.license</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="repertoire.license" id="license_all_rights_reserved">
            <field name="code">LicenseRef-All-Rights-Reserved</field>
            <field name="name">All Rights Reserved</field>
        </record>
        <record model="repertoire.license" id="license_cc_by_nc_nd_4_0">
            <field name="code">CC-BY-NC-ND-4.0</field>
            <field name="name">CC BY-NC-ND 4.0</field>
            <field name="url">https://creativecommons.org/licenses/by-nc-nd/4.0/</field>
            <field name="sharing" eval="True"/>
            <field name="commercial_use" eval="False"/>
            <field name="adaptation" eval="False"/>
            <field name="any_terms" eval="False"/>
        </record>
        <record model="repertoire.license" id="license_cc_by_nc_sa_4_0">
            <field name="code">CC-BY-NC-SA-4.0</field>
            <field name="name">CC BY-NC-SA 4.0</field>
            <field name="url">https://creativecommons.org/licenses/by-nc-sa/4.0/</field>
            <field name="sharing" eval="True"/>
            <field name="commercial_use" eval="False"/>
            <field name="adaptation" eval="True"/>
            <field name="any_terms" eval="False"/>
        </record>
        <record model="repertoire.license" id="license_cc_by_nc_4_0">
            <field name="code">CC-BY-NC-4.0</field>
            <field name="name">CC BY-NC 4.0</field>
            <field name="url">https://creativecommons.org/licenses/by-nc/4.0/</field>
            <field name="sharing" eval="True"/>
            <field name="commercial_use" eval="False"/>
            <field name="adaptation" eval="True"/>
            <field name="any_terms" eval="True"/>
        </record>
        <record model="repertoire.license" id="license_cc_by_nd_4_0">
            <field name="code">CC-BY-ND-4.0</field>
            <field name="name">CC BY-ND 4.0</field>
            <field name="url">https://creativecommons.org/licenses/by-nd/4.0/</field>
            <field name="sharing" eval="True"/>
            <field name="commercial_use" eval="True"/>
            <field name="adaptation" eval="False"/>
            <field name="any_terms" eval="False"/>
        </record>
        <record model="repertoire.license" id="license_cc_by_sa_4_0">
            <field name="code">CC-BY-SA-4.0</field>
            <field name="name">CC BY-SA 4.0</field>
            <field name="url">https://creativecommons.org/licenses/by-sa/4.0/</field>
            <field name="sharing" eval="True"/>
            <field name="commercial_use" eval="True"/>
            <field name="adaptation" eval="True"/>
            <field name="any_terms" eval="False"/>
        </record>
        <record model="repertoire.license" id="license_cc_by_4_0">
            <field name="code">CC-BY-4.0</field>
            <field name="name">CC BY 4.0</field>
            <field name="url">https://creativecommons.org/licenses/by/4.0/</field>
            <field name="sharing" eval="True"/>
            <field name="commercial_use" eval="True"/>
            <field name="adaptation" eval="True"/>
            <field name="any_terms" eval="True"/>
        </record>
        <record model="repertoire.license" id="license_cc_by_nc_nd_3_0">
            <field name="code">CC-BY-NC-ND-3.0</field>
            <field name="name">CC BY-NC-ND 3.0</field>
            <field name="url">https://creativecommons.org/licenses/by-nc-nd/3.0/</field>
            <field name="sharing" eval="True"/>
            <field name="commercial_use" eval="False"/>
            <field name="adaptation" eval="False"/>
            <field name="any_terms" eval="False"/>
        </record>
        <record model="repertoire.license" id="license_cc_by_nc_sa_3_0">
            <field name="code">CC-BY-NC-SA-3.0</field>
            <field name="name">CC BY-NC-SA 3.0</field>
            <field name="url">https://creativecommons.org/licenses/by-nc-sa/3.0/</field>
            <field name="sharing" eval="True"/>
            <field name="commercial_use" eval="False"/>
            <field name="adaptation" eval="True"/>
            <field name="any_terms" eval="False"/>
        </record>
        <record model="repertoire.license" id="license_cc_by_nc_3_0">
            <field name="code">CC-BY-NC-3.0</field>
            <field name="name">CC BY-NC 3.0</field>
            <field name="url">https://creativecommons.org/licenses/by-nc/3.0/</field>
            <field name="sharing" eval="True"/>
            <field name="commercial_use" eval="False"/>
            <field name="adaptation" eval="True"/>
            <field name="any_terms" eval="True"/>
        </record>
        <record model="repertoire.license" id="license_cc_by_nd_3_0">
            <field name="code">CC-BY-ND-3.0</field>
            <field name="name">CC BY-ND 3.0</field>
            <field name="url">https://creativecommons.org/licenses/by-nd/3.0/</field>
            <field name="sharing" eval="True"/>
            <field name="commercial_use" eval="True"/>
            <field name="adaptation" eval="False"/>
            <field name="any_terms" eval="False"/>
        </record>
        <record model="repertoire.license" id="license_cc_by_sa_3_0">
            <field name="code">CC-BY-SA-3.0</field>
            <field name="name">CC BY-SA 3.0</field>
            <field name="url">https://creativecommons.org/licenses/by-sa/3.0/</field>
            <field name="sharing" eval="True"/>
            <field name="commercial_use" eval="True"/>
            <field name="adaptation" eval="True"/>
            <field name="any_terms" eval="False"/>
        </record>
        <record model="repertoire.license" id="license_cc_by_3_0">
            <field name="code">CC-BY-3.0</field>
            <field name="name">CC BY 3.0</field>
            <field name="url">https://creativecommons.org/licenses/by/3.0/</field>
            <field name="sharing" eval="True"/>
            <field name="commercial_use" eval="True"/>
            <field name="adaptation" eval="True"/>
            <field name="any_terms" eval="True"/>
        </record>
        <record model="repertoire.license" id="license_cc0">
            <field name="code">CC0-1.0</field>
            <field name="name">CC0 1.0</field>
            <field name="url">https://creativecommons.org/publicdomain/zero/1.0/</field>
            <field name="sharing" eval="True"/>
            <field name="commercial_use" eval="True"/>
            <field name="adaptation" eval="True"/>
            <field name="any_terms" eval="True"/>
            <field name="no_attribution" eval="True"/>
        </record>
    </data>
</tryton>
