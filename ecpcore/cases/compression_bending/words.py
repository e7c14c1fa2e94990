"""The words of this case."""

WORDS = {
    "case.compression-bending": ("Moment with compression", "عزم مع قوة ضغط"),
    "case.compression-bending.about": (
        "A column or girder under M and N, with its interaction diagram.",
        "عمود أو كمرة تحت عزم وقوة ضغط، مع منحنى التداخل.",
    ),
    "help.compression-bending.t": ("Leave empty to have it sized.", "اتركه فارغًا ليُحسب."),
    "result.As_axial": ("The axial formula's steel, in all", "إجمالي التسليح من معادلة الحمل المحوري"),
    "field.alpha": ("Steel ratio of the two faces", "نسبة تسليح الوجهين"),
    "help.alpha": ("`As′/As`, for the interaction chart.", "`As′/As` لمنحنى التداخل."),
    "example.eccentric.compression": ("Compression failure", "انهيار ضغط"),
    "example.eccentric.tension": ("Tension failure", "انهيار شد"),
    "example.eccentric.neglected": ("Force neglected", "إهمال القوة العمودية"),
    "example.eccentric.minimum": ("Minimum steel", "أقل تسليح"),
    "example.eccentric.frame": ("A frame's column", "عمود إطار"),
    "help.compression-bending.shape": (
        "A T or an L is a beam. Its slab counts once N is small enough to neglect.",
        "قطاع `T` أو `L` كمرة، وتُحسب بلاطته متى أُهملت `N`.",
    ),
}
