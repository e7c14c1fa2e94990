"""The words of this case."""

WORDS = {
    "case.shear": ("Shear", "القص"),
    "case.shear.about": (
        "Shear stress against its limits, and the stirrups.",
        "إجهاد القص وحدوده، وتصميم الكانات.",
    ),
    "help.shear.M": (
        "At this section; needed only where the depth varies.",
        "عند هذا القطاع، ويلزم فقط إذا كان العمق متغيرًا.",
    ),
    "field.shear.N": ("Ultimate normal force", "القوة العمودية القصوى"),
    "help.shear.N": ("Compression is positive.", "الضغط موجب."),
    "field.Q": ("Ultimate shear", "قوة القص القصوى"),
    "field.legs": ("Number of legs", "عدد الأفرع"),
    "help.legs": ("Leave empty to have it chosen.", "اتركه فارغًا ليُختار."),
    "field.tan_beta": ("Slope of the depth", "ميل تغير العمق"),
    "help.tan_beta": (
        "Positive where the depth grows with the moment; at most 1/3.",
        "موجب إذا زاد العمق مع العزم، وبحد أقصى `1/3`.",
    ),
    "example.shear.designed": ("Design stirrups", "تصميم الكانات"),
    "example.shear.frame": ("A frame's girder", "كمرة إطار"),
    "example.shear.minimum": ("Minimum stirrups", "أقل كانات"),
    "example.shear.haunch": ("Variable depth", "عمق متغير"),
    "result.shear.spacing": ("Stirrup spacing", "المسافة بين الكانات"),
    "shear.needs_moment": (
        "A variable depth needs the moment at this section.",
        "العمق المتغير يحتاج العزم عند هذا القطاع.",
    ),
    "answer.stirrups_that_work": ("Stirrups that work", "كانات تكفي"),
    "shear.depths": ("The overall depth must be more than d.", "يجب أن يزيد العمق الكلي على `d`."),
    "help.shear.t": (
        "Empty takes d plus the cover. A shallow beam carries its shear on concrete alone.",
        "إن تُرك فارغًا يؤخذ `d` مضافًا إليه الغطاء. الكمرة الضحلة تقاوم القص بالخرسانة وحدها.",
    ),
    "help.shear.ts": ("Tells whether the beam is hidden in its slab.", "يحدد هل الكمرة مدفونة في البلاطة."),
    "field.pulled_concrete": ("Concrete under axial tension", "الخرسانة تحت الشد المحوري"),
    "choice.pulled_concrete.ignored": ("Carries no shear", "لا تقاوم القص"),
    "choice.pulled_concrete.reduced": ("Carries less shear", "تقل مقاومتها للقص"),
    "help.pulled_concrete": (
        "The code allows either. A shallow beam always takes the second.",
        "يسمح الكود بالاثنين. وتؤخذ الثانية دائمًا في الكمرة الضحلة.",
    ),
    "help.shear.d": ("Or give the overall depth t.", "أو أدخل العمق الكلي `t`."),
    "shear.no_depth": (
        "Enter the effective depth d, or the overall depth t.",
        "أدخل العمق الفعال `d` أو العمق الكلي `t`.",
    ),
    "result.legs": ("Number of legs", "عدد الأفرع"),
    "result.stirrup_dia": ("Stirrup diameter", "قطر الكانة"),
}
