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
    "help.tension-bending.M": (
        "Empty for a tie. Positive puts the bottom in tension.",
        "اتركه فارغًا للشداد. الموجب يسبب شدًا أسفل القطاع.",
    ),
    "result.As_tie": ("The tie's steel, in all", "إجمالي حديد الشداد"),
}
