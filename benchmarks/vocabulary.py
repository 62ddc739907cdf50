"""Words from which the benchmarks make titles and names. Common ones come first."""


def _words(text: str) -> list[str]:
    return text.split()


ENGLISH = _words("""
    love night heart time day dream fire light rain world life home girl blue sun moon
    road river summer star shadow dance angel sky gold water baby song soul city ghost
    morning wind stone ocean winter paradise money devil heaven storm street train garden
    mirror window thunder silence memory freedom island desert highway midnight sugar
    honey diamond machine radio letter mountain valley forest harbour bridge tower castle
    kingdom empire circus carnival wedding funeral sister brother mother father stranger
    lover dancer hunter sailor soldier preacher driver rider wolf tiger raven sparrow
    horse snake spider butterfly dragon rose lily cherry lemon velvet paper glass iron
    silver copper smoke ashes dust snow ice wave tide flood echo signal satellite gravity
    horizon eclipse sunrise sunset yesterday tomorrow weekend holiday promise secret
    reason question answer trouble danger fever poison medicine miracle prayer mercy glory
    victory sorrow laughter whisper scream kiss touch skin bones blood tears eyes hands
    wings chains walls doors keys lines colours flowers clouds leaves roots seeds fields
    hills lights nights days dreams fires rivers pain gain game name flame frame fame lane
    line mine wine vine fight flight sight knight might lake cake wake snakebite coast
    toast post host boat coat goat moat bell hell shell spell well
""")
ADJECTIVES = _words("""
    little black last lost wild sweet cold new old broken golden dark red white lonely
    beautiful crazy electric slow fast deep high low hollow bitter gentle quiet loud
    hidden frozen burning falling rising running sleeping dancing endless restless
    careless perfect simple strange wicked holy young heavy empty open distant northern
    southern neon plastic crimson purple green grey pale bright blind brave tired hungry
    lucky happy sad mad bad bold
""")
VERBS = _words("""
    hold take leave call save find follow tell show give break shake wake make carry
    remember forget forgive believe need want miss kiss hear feel see watch catch chase
    fight
""")
GERMAN = _words("""
    Liebe Nacht Herz Zeit Tag Traum Feuer Licht Regen Welt Leben Mädchen Sonne Mond Straße
    Sommer Stern Schatten Tanz Engel Himmel Wasser Lied Seele Stadt Morgen Wind Stein Meer
    Glück Tür Brücke Frühling Träume Tränen Vögel Möwe König Küste Wüste Flügel Grüße Lüge
    Nähe Größe Bäume Hände Wände Füße Stürme Schlüssel Gefühl Rückkehr Märchen Käfer Löwe
    Höhle Mühle Bühne Sehnsucht Heimweh Freiheit Abschied Anfang Ende Hafen Nebel Schnee
    Wald Wiese Berg Tal Fluss Ufer Insel Wolke Donner Spiegel Fenster Garten Zug Reise
    Brief Stille Angst Mut Wut Glut Blut Flut Sand Land Rand Band
""")
GERMAN_ADJECTIVES = _words("""
    schöne kleine große letzte süße kalte müde grüne weiße böse späte frühe wilde leise
    dunkle blaue goldene fröhliche verrückte ewige
""")
ROMANCE = _words("""
    amour été cœur rêve lumière étoile fenêtre rivière forêt château garçon déjà mère île
    fête âme voilà corazón canción mañana niño sueño adiós pasión montaña luna cielo fuego
    camino saudade coração ilusão manhã città perché felicità notte cuore sogno smörgås
    kärlek fjäll søster drøm blåbær miłość żagiel šťastný ночь звезда дорога любовь
    θάλασσα 東京 さくら
""")
FIRST_NAMES = _words("""
    Anna John Maria David Paul Laura Peter Sarah Michael Julia Thomas Emma Jan Lena Jörg
    Björn Søren René Zoë José André Chloé Jürgen Käthe Günther Françoise Łukasz Inès Noël
    Ömer Daniel Daniela Christian Christina Martin Martina Alex Max Mia Tom Tim Kim Ben
    Eva Ida Leo Nina Oskar Clara Felix Hannah Jonas Marie Mario Nora Otto Rosa Simon
    Simone Vera Yusuf Aiko Chidi
""")
LAST_NAMES = _words("""
    Müller Smith Schmidt Jones Meyer Brown Schröder Miller Weiß Davis Köhler García
    Fischer Wilson Weber Taylor Wagner Martínez Becker Anderson Hoffmann O'Brien Schäfer
    McCarthy Koch Dupont Bauer Lefèvre Richter Nowak Klein Kowalski Wolf Rossi Neumann
    Bianchi Krüger Jørgensen Lange Lindström Yılmaz Öztürk Nguyen Tanaka Okafor Novák
    Dvořák Silva Gonçalves Maier Schmitt
""")
ONSETS = _words("""
    b br ch d dr f fl g gr h j k kl kr l m n p pl r s sh sk st t tr v w z
""")
VOWELS = _words("""
    a a a e e e i i o o o u u ai ei ou y ä ö ü é
""")
CODAS = [""] * 5 + _words("l m n r s t x ck ng nd rt ll")
