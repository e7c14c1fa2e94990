"""Grades of steel and concrete."""

WORDS = {
    "grades.steel": (
        "Steel of {grade} counts only as {counted} in this edition.",
        "يُحسب حديد {grade} على أنه {counted} فقط في هذا الإصدار.",
    ),
    "grades.stirrups": (
        "Stirrups of {grade} count only as {counted} in this edition.",
        "تُحسب كانات {grade} على أنها {counted} فقط في هذا الإصدار.",
    ),
    "grades.spiral": (
        "A spiral of {grade} counts only as {counted} in this edition.",
        "يُحسب حلزون {grade} على أنه {counted} فقط في هذا الإصدار.",
    ),
    "grades.concrete": (
        "This edition covers concrete only from {low} to {high}.",
        "يغطي هذا الإصدار الخرسانة من {low} إلى {high} فقط.",
    ),
    "grades.weak_concrete": (
        "Steel this strong is best used with concrete of at least {fcu}.",
        "يُفضل مع هذا الحديد ألا تقل رتبة الخرسانة عن {fcu}.",
    ),
}
