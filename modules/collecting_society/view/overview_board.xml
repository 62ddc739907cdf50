<?xml version="1.0"?>
<board col="2">
    <action name="collecting_society.act_waiting"/>
    <group id="graphs" col="1" yexpand="1" yfill="1">
        <action name="collecting_society.act_upload_statistics"/>
        <action name="collecting_society.act_storage_statistics"/>
    </group>
</board>
