<?xml version="1.0"?>
<tryton>
    <data noupdate="1" grouped="1">
        <record model="repertoire.society" id="society_own">
            <field name="code">OWN</field>
            <field name="name">This Society</field>
        </record>

        <record model="repertoire.tariff_category" id="tariff_category_live">
            <field name="code">live</field>
            <field name="name">Live</field>
        </record>
        <record model="repertoire.tariff_category" id="tariff_category_reproduction">
            <field name="code">reproduction</field>
            <field name="name">Reproduction</field>
        </record>
        <record model="repertoire.tariff_category" id="tariff_category_playing">
            <field name="code">playing</field>
            <field name="name">Playing</field>
        </record>
        <record model="repertoire.tariff_category" id="tariff_category_online">
            <field name="code">online</field>
            <field name="name">Online</field>
        </record>
        <record model="repertoire.tariff_category" id="tariff_category_radio">
            <field name="code">radio</field>
            <field name="name">Radio</field>
        </record>
        <record model="repertoire.tariff_category" id="tariff_category_tv">
            <field name="code">tv</field>
            <field name="name">TV</field>
        </record>
        <record model="repertoire.tariff_category" id="tariff_category_film">
            <field name="code">film</field>
            <field name="name">Film</field>
        </record>
        <record model="repertoire.tariff_category" id="tariff_category_advertising">
            <field name="code">advertising</field>
            <field name="name">Advertising</field>
        </record>
        <record model="repertoire.tariff_category" id="tariff_category_other">
            <field name="code">other</field>
            <field name="name">Other</field>
        </record>

        <record model="repertoire.instrument" id="instrument_vocals">
            <field name="code">vocals</field>
            <field name="name">Vocals</field>
        </record>
        <record model="repertoire.instrument" id="instrument_backing_vocals">
            <field name="code">backing_vocals</field>
            <field name="name">Backing Vocals</field>
        </record>
        <record model="repertoire.instrument" id="instrument_accordion">
            <field name="code">accordion</field>
            <field name="name">Accordion</field>
        </record>
        <record model="repertoire.instrument" id="instrument_bagpipes">
            <field name="code">bagpipes</field>
            <field name="name">Bagpipes</field>
        </record>
        <record model="repertoire.instrument" id="instrument_banjo">
            <field name="code">banjo</field>
            <field name="name">Banjo</field>
        </record>
        <record model="repertoire.instrument" id="instrument_bass_guitar">
            <field name="code">bass_guitar</field>
            <field name="name">Bass Guitar</field>
        </record>
        <record model="repertoire.instrument" id="instrument_bassoon">
            <field name="code">bassoon</field>
            <field name="name">Bassoon</field>
        </record>
        <record model="repertoire.instrument" id="instrument_cello">
            <field name="code">cello</field>
            <field name="name">Cello</field>
        </record>
        <record model="repertoire.instrument" id="instrument_clarinet">
            <field name="code">clarinet</field>
            <field name="name">Clarinet</field>
        </record>
        <record model="repertoire.instrument" id="instrument_double_bass">
            <field name="code">double_bass</field>
            <field name="name">Double Bass</field>
        </record>
        <record model="repertoire.instrument" id="instrument_drum_machine">
            <field name="code">drum_machine</field>
            <field name="name">Drum Machine</field>
        </record>
        <record model="repertoire.instrument" id="instrument_drums">
            <field name="code">drums</field>
            <field name="name">Drums</field>
        </record>
        <record model="repertoire.instrument" id="instrument_electric_guitar">
            <field name="code">electric_guitar</field>
            <field name="name">Electric Guitar</field>
        </record>
        <record model="repertoire.instrument" id="instrument_flute">
            <field name="code">flute</field>
            <field name="name">Flute</field>
        </record>
        <record model="repertoire.instrument" id="instrument_french_horn">
            <field name="code">french_horn</field>
            <field name="name">French Horn</field>
        </record>
        <record model="repertoire.instrument" id="instrument_guitar">
            <field name="code">guitar</field>
            <field name="name">Guitar</field>
        </record>
        <record model="repertoire.instrument" id="instrument_harmonica">
            <field name="code">harmonica</field>
            <field name="name">Harmonica</field>
        </record>
        <record model="repertoire.instrument" id="instrument_harp">
            <field name="code">harp</field>
            <field name="name">Harp</field>
        </record>
        <record model="repertoire.instrument" id="instrument_harpsichord">
            <field name="code">harpsichord</field>
            <field name="name">Harpsichord</field>
        </record>
        <record model="repertoire.instrument" id="instrument_keyboard">
            <field name="code">keyboard</field>
            <field name="name">Keyboard</field>
        </record>
        <record model="repertoire.instrument" id="instrument_mandolin">
            <field name="code">mandolin</field>
            <field name="name">Mandolin</field>
        </record>
        <record model="repertoire.instrument" id="instrument_marimba">
            <field name="code">marimba</field>
            <field name="name">Marimba</field>
        </record>
        <record model="repertoire.instrument" id="instrument_oboe">
            <field name="code">oboe</field>
            <field name="name">Oboe</field>
        </record>
        <record model="repertoire.instrument" id="instrument_organ">
            <field name="code">organ</field>
            <field name="name">Organ</field>
        </record>
        <record model="repertoire.instrument" id="instrument_oud">
            <field name="code">oud</field>
            <field name="name">Oud</field>
        </record>
        <record model="repertoire.instrument" id="instrument_percussion">
            <field name="code">percussion</field>
            <field name="name">Percussion</field>
        </record>
        <record model="repertoire.instrument" id="instrument_piano">
            <field name="code">piano</field>
            <field name="name">Piano</field>
        </record>
        <record model="repertoire.instrument" id="instrument_recorder">
            <field name="code">recorder</field>
            <field name="name">Recorder</field>
        </record>
        <record model="repertoire.instrument" id="instrument_sampler">
            <field name="code">sampler</field>
            <field name="name">Sampler</field>
        </record>
        <record model="repertoire.instrument" id="instrument_saxophone">
            <field name="code">saxophone</field>
            <field name="name">Saxophone</field>
        </record>
        <record model="repertoire.instrument" id="instrument_sitar">
            <field name="code">sitar</field>
            <field name="name">Sitar</field>
        </record>
        <record model="repertoire.instrument" id="instrument_synthesizer">
            <field name="code">synthesizer</field>
            <field name="name">Synthesizer</field>
        </record>
        <record model="repertoire.instrument" id="instrument_trombone">
            <field name="code">trombone</field>
            <field name="name">Trombone</field>
        </record>
        <record model="repertoire.instrument" id="instrument_trumpet">
            <field name="code">trumpet</field>
            <field name="name">Trumpet</field>
        </record>
        <record model="repertoire.instrument" id="instrument_tuba">
            <field name="code">tuba</field>
            <field name="name">Tuba</field>
        </record>
        <record model="repertoire.instrument" id="instrument_turntables">
            <field name="code">turntables</field>
            <field name="name">Turntables</field>
        </record>
        <record model="repertoire.instrument" id="instrument_ukulele">
            <field name="code">ukulele</field>
            <field name="name">Ukulele</field>
        </record>
        <record model="repertoire.instrument" id="instrument_vibraphone">
            <field name="code">vibraphone</field>
            <field name="name">Vibraphone</field>
        </record>
        <record model="repertoire.instrument" id="instrument_viola">
            <field name="code">viola</field>
            <field name="name">Viola</field>
        </record>
        <record model="repertoire.instrument" id="instrument_violin">
            <field name="code">violin</field>
            <field name="name">Violin</field>
        </record>
        <record model="repertoire.instrument" id="instrument_other">
            <field name="code">other</field>
            <field name="name">Other</field>
        </record>

        <record model="repertoire.genre" id="genre_ambient">
            <field name="code">ambient</field>
            <field name="name">Ambient</field>
        </record>
        <record model="repertoire.genre" id="genre_blues">
            <field name="code">blues</field>
            <field name="name">Blues</field>
        </record>
        <record model="repertoire.genre" id="genre_classical">
            <field name="code">classical</field>
            <field name="name">Classical</field>
        </record>
        <record model="repertoire.genre" id="genre_country">
            <field name="code">country</field>
            <field name="name">Country</field>
        </record>
        <record model="repertoire.genre" id="genre_electronic">
            <field name="code">electronic</field>
            <field name="name">Electronic</field>
        </record>
        <record model="repertoire.genre" id="genre_experimental">
            <field name="code">experimental</field>
            <field name="name">Experimental</field>
        </record>
        <record model="repertoire.genre" id="genre_folk">
            <field name="code">folk</field>
            <field name="name">Folk</field>
        </record>
        <record model="repertoire.genre" id="genre_funk">
            <field name="code">funk</field>
            <field name="name">Funk</field>
        </record>
        <record model="repertoire.genre" id="genre_hip_hop">
            <field name="code">hip_hop</field>
            <field name="name">Hip Hop</field>
        </record>
        <record model="repertoire.genre" id="genre_indie">
            <field name="code">indie</field>
            <field name="name">Indie</field>
        </record>
        <record model="repertoire.genre" id="genre_jazz">
            <field name="code">jazz</field>
            <field name="name">Jazz</field>
        </record>
        <record model="repertoire.genre" id="genre_latin">
            <field name="code">latin</field>
            <field name="name">Latin</field>
        </record>
        <record model="repertoire.genre" id="genre_metal">
            <field name="code">metal</field>
            <field name="name">Metal</field>
        </record>
        <record model="repertoire.genre" id="genre_pop">
            <field name="code">pop</field>
            <field name="name">Pop</field>
        </record>
        <record model="repertoire.genre" id="genre_punk">
            <field name="code">punk</field>
            <field name="name">Punk</field>
        </record>
        <record model="repertoire.genre" id="genre_reggae">
            <field name="code">reggae</field>
            <field name="name">Reggae</field>
        </record>
        <record model="repertoire.genre" id="genre_rock">
            <field name="code">rock</field>
            <field name="name">Rock</field>
        </record>
        <record model="repertoire.genre" id="genre_soul">
            <field name="code">soul</field>
            <field name="name">Soul</field>
        </record>
        <record model="repertoire.genre" id="genre_soundtrack">
            <field name="code">soundtrack</field>
            <field name="name">Soundtrack</field>
        </record>
        <record model="repertoire.genre" id="genre_spoken_word">
            <field name="code">spoken_word</field>
            <field name="name">Spoken Word</field>
        </record>
        <record model="repertoire.genre" id="genre_world">
            <field name="code">world</field>
            <field name="name">World</field>
        </record>
        <record model="repertoire.genre" id="genre_other">
            <field name="code">other</field>
            <field name="name">Other</field>
        </record>
    </data>
</tryton>
