"""The words of this case."""

WORDS = {
    "case.tension-bending": ("Moment with tension", "عزم مع قوة شد"),
    "case.tension-bending.about": (
        "Ties, and sections with a small or a big eccentricity.",
        "الشدادات، والقطاعات ذات اللامركزية الصغيرة أو الكبيرة.",
    ),
    "field.T": ("Ultimate tension", "قوة الشد القصوى"),
    "help.tension-bending.t": ("Leave empty to have it sized.", "اتركه فارغًا ليُحسب."),
    "example.tension.tie": ("A tie", "شداد"),
    "example.tension.big": ("Big eccentricity", "لامركزية كبيرة"),
    "example.tension.small": ("Small eccentricity", "لامركزية صغيرة"),
}
