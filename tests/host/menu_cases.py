# SPDX-License-Identifier: GPL-2.0
"""Items, keys and screens, which the menus of both libraries must agree with.

A case is a menu, its steps, and last all that the program was told. A step is what is done, and
then the screens of an 8x2, a 16x1, a 16x2 and a 20x4, or only that of the 16x2. In the keys, +2 is
the knob, UP is a repeat, and up*3 is three presses. On a screen, | ends a row, and the cursor is
under the cell that follows an _.
"""

from menus import item

RADIO = item(
    "Menu", "Radio",
    item("Choice", "Station", "Jazz", "Night Owl Radio", "Łódź", value="Łódź"),
    item("Number", "Volume", range=(0, 100, 5), value=40, unit="%"),
    item("Menu", "System",
         item("Switch", "Wi-Fi"),
         item("Action", "Power off", confirm=True, closes=True),
         item("Action", "Version", value="1.3")))

CASES = {
    "a list goes round, and its title scrolls away": (RADIO, [
        ("", "Radio|>Station", ">Station    Łódź", "Radio|>Station    Łódź",
         "Radio|>Station        Łódź| Volume          40%| System"),
        ("down", " Station|>Volume", ">Volume      40%", " Station    Łódź|>Volume      40%",
         "Radio| Station        Łódź|>Volume          40%| System"),
        ("+2", " System|>Back", ">Back", " System|>Back",
         " Station        Łódź| Volume          40%| System|>Back"),
        ("DOWN", "Radio|>Station    Łódź"),
        ("up -5", ">System| Back"),
        ("down select", None),
    ], []),
    "a choice opens on its value": (RADIO, [
        ("select", " Night O|>Łódź  ✓", ">Łódź          ✓", " Night Owl Radio|>Łódź          ✓",
         "Station| Jazz| Night Owl Radio|>Łódź              ✓"),
        ("up right", "Radio|>Station", ">Station Night O", "Radio|>Station Night O",
         "Radio|>Station Night Owl R| Volume          40%| System"),
        ("down", " Station|>Volume      40%"),
        ("up select select select down left", "Radio|>Station Night O"),
    ], ["Station=Night Owl Radio"]),
    "a number changes at once, and changes back": (RADIO, [
        ("down select", "Volume| 40% █▎", "Volume       40%", "Volume| 40% ████▍",
         "Volume| 40% ██████||"),
        ("+11 up", "Volume|100% ███████████"),
        ("up back", " Station    Łódź|>Volume      40%"),
        ("select down select", " Station    Łódź|>Volume      35%"),
    ], ["Volume=95", "Volume=100", "Volume=40", "Volume=35"]),
    "an action asks first, and says no by itself": (RADIO, [
        ("+2 select select", "System|>Wi-Fi O", ">Wi-Fi        On", "System|>Wi-Fi        On",
         "System|>Wi-Fi            On| Power off| Version         1.3"),
        ("down select", "Power of|>No  Yes", "Power o >No  Yes", "Power off?|>No  Yes",
         "Power off?|>No  Yes||"),
        ("select down select", " Power off|>Version     1.3"),
        ("down select", " Volume      40%|>System"),
        ("select down select down DOWN RIGHT", "Power off?| No >Yes"),
        ("select", None),
    ], ["Wi-Fi=1", "Version", "Power off"]),
    "a number has the decimals that it needs, and stops at its ends": (
        item("Number", "Heat", range=(-1, 0.95, 0.1), value=-0.2, unit="°C"), [
            ("up up", "Heat| 0.00°C", "Heat      0.00°C", "Heat| 0.00°C ████▎",
             "Heat| 0.00°C ██████▎||"),
            ("+100", "Heat| 0.95°C ████████"),
            ("down", "Heat| 0.85°C ███████▋"),
            ("select", None),
        ], ["Heat=-0.1", "Heat=0", "Heat=0.95", "Heat=0.85"]),
    "a held key speeds up in a wide range": (item("Number", "Port", range=(0, 65535, 1)), [
        ("up UP*19", "Port|   20"),
        ("UP*21 down", "Port|  319"),
    ], [f"Port={n}" for n in (*range(1, 21), *range(30, 230, 10), 320, 319)]),
    "a text is spelled from a wheel": (
        item("Menu", "Net", item("Text", "Name", value="kitchen", letters=("abż", 7, 8))), [
            ("select", "Name|kitchen_✓", "Name    kitchen_✓", "Name|kitchen_✓", "Name|kitchen_✓||"),
            ("+3", "Name|kitchen_ż"),
            ("select up", "Name|itchenż_←", "Name    itchenż_←", "Name|kitchenż_←",
             "Name|kitchenż_←||"),
            ("select select up select", "Name|kitche_✓"),
            ("left up select up up select select", "Net|>Name    kitchab"),
            ("select left back", "Net|>Name    kitchab"),
            ("select left*8", "Net|>Name    kitchab"),
        ], ["Name=kitchab"]),
    "a secret shows as stars": (
        item("Menu", "", item("Text", "PIN", value="12", secret=True), no_back=True), [
            ("", ">PIN  **|", ">PIN          **", ">PIN          **|", ">PIN              **|||"),
            ("select -2", "PIN|**_9"),
            ("select select down", ">PIN         ***|"),
        ], ["PIN=129"]),
    "an address is set digit by digit, and stays one": (
        item("Address", "Gateway", value="192.168.1.99"), [
            ("", "Gateway|_192.168.", " _192.168.001.099", "Gateway|_192.168.001.099",
             "Gateway|_192.168.001.099||"),
            ("up", "Gateway|_255.168.001.099"),
            ("select up select up", "Gateway|20_6.168.001.099"),
            ("select*8 left right down", "Gateway|8.001.0_8", " 206.168.001.0_89",
             "Gateway|206.168.001.0_89", "Gateway|206.168.001.0_89||"),
            ("select select", None),
        ], ["Gateway=206.168.1.89"]),
    "items and values change while it is open": (RADIO, [
        (("set", "Station", "value", "Jazz"), "Radio|>Station    Jazz"),
        ("down select", "Volume| 40% ████▍"),
        (("set", "Volume", "value", 700), "Volume|100% ███████████"),
        (("set", "Volume", "hidden", True), " Station    Jazz|>System"),
        (("remove", "Station"), "Radio|>System"),
        ("select down select", "Power off?|>No  Yes"),
        (("remove", "System"), "Radio|>Back"),
        (("add", "Radio", item("Action", "New")), "Radio|>New"),
        (("set", "New", "label", "Newer"), "Radio|>Newer"),
    ], []),
    "it starts where it is told to, in other words": (
        item(*RADIO[:2], *RADIO[2], start="Power off",
             words=("Zurück", "Aus", "An", "Nein", "Jawohl")), [
            ("", " Wi-Fi       Aus|>Power off"),
            ("select up", "Power of|>Jawohl", "Po  Nein >Jawohl", "Power off?| Nein >Jawohl",
             "Power off?| Nein >Jawohl||"),
            ("back back down", " System|>Zurück"),
        ], []),
    "an empty list can only be left": (item("Menu", "Songs", no_back=True), [
        ("down +3", "Songs|", "", "Songs|", "Songs|||"),
        ("select", None),
    ], []),
}
