"""The words of this case."""

WORDS = {
    "case.capacity": ("Check a section", "مراجعة قطاع"),
    "case.capacity.about": (
        "Does this section, with these bars, carry this load?",
        "هل يتحمل هذا القطاع بتسليحه هذا الحمل؟",
    ),
    "field.capacity.N": ("Ultimate normal force", "القوة العمودية القصوى"),
    "help.capacity.N": ("Compression is positive; 0 for a beam.", "الضغط موجب، وصفر للكمرة."),
    "help.capacity.member": (
        "Chooses the detailing rules. Unless set, a T, an L and a rectangle with no N are beams.",
        "يحدد قواعد التفاصيل. ما لم يُحدد، تُعد قطاعات `T` و`L` والمستطيل بلا قوة عمودية كمرات.",
    ),
    "help.capacity.cover": (
        "Empty puts the bars against the stirrup.",
        "إن تُرك فارغًا توضع الأسياخ ملاصقة للكانة.",
    ),
    "example.capacity.column": ("A column with 8Ø16", "عمود بتسليح `8Ø16`"),
    "example.capacity.biaxial": ("Two moments", "عزمان"),
    "example.capacity.circle": ("A circular column", "عمود دائري"),
    "example.capacity.tee": ("A T beam", "كمرة `T`"),
    "example.capacity.polygon": ("A channel-shaped core", "قلب على شكل مجرى"),
    "capacity.section": ("The section", "القطاع"),
    "capacity.heading": ("Capacities", "المقاومات"),
    "capacity.centroid": (
        "The centroid is at x = {x}, y = {y}. The load acts there, and the section is measured from it.",
        "مركز الثقل عند `x` = {x} و`y` = {y}. يؤثر الحمل عنده وتُقاس الإحداثيات منه.",
    ),
    "capacity.spread": (
        "The bars are spread evenly, the largest in the corners, behind {cover} of clear cover and a `Ø{stirrup}` stirrup. Compare the drawing with the site; if it differs, give the bars by face.",
        "وُزعت الأسياخ بانتظام وأكبرها في الأركان، خلف غطاء صافٍ {cover} وكانة قطر {stirrup}. قارن الرسم بالموقع، وإن اختلف فأدخل الأسياخ لكل وجه.",
    ),
    "capacity.by_face": (
        "The bars sit behind {cover} of clear cover and a `Ø{stirrup}` stirrup; those that do not fit in one row go in the next.",
        "وُضعت الأسياخ خلف غطاء صافٍ {cover} وكانة قطر {stirrup}، وما لا يتسع له الصف يوضع في الصف التالي.",
    ),
    "capacity.ring": (
        "The bars sit behind {cover} of clear cover and a `Ø{stirrup}` hoop. The cage is taken at the weaker of its two turns.",
        "وُضعت الأسياخ خلف غطاء صافٍ {cover} وكانة قطر {stirrup}. وأُخذ القفص في أضعف وضعيه.",
    ),
    "capacity.spiral_ignored": (
        "The spiral's gain is not counted: that needs a short column with no moment, and a spiral within its limits.",
        "لم تُحسب زيادة الحلزون: فهي تتطلب عمودًا قصيرًا بلا عزم وحلزونًا مطابقًا للحدود.",
    ),
    "capacity.axial": ("Axial capacity", "أقصى حمل محوري"),
    "capacity.tension": ("All bars yielding in tension", "خضوع كل الأسياخ في الشد"),
    "capacity.moment": (
        "Moment capacity at N = {force}, in the load's direction",
        "أقصى عزم عند `N` = {force} في اتجاه عزم الحمل",
    ),
    "capacity.no_moment": (
        "At this N the section carries no moment in the load's direction.",
        "عند هذه القوة لا يتحمل القطاع أي عزم في اتجاه عزم الحمل.",
    ),
    "capacity.least_moment": (
        "With unequal steel this N also needs at least this moment",
        "مع التسليح غير المتماثل تحتاج هذه القوة إلى هذا العزم على الأقل",
    ),
    "capacity.too_little_moment": (
        "The load fails by having too little moment: at this N the unequal steel needs at least {least}.",
        "ينهار القطاع لقلة العزم: عند هذه القوة يحتاج التسليح غير المتماثل إلى {least} على الأقل.",
    ),
}
