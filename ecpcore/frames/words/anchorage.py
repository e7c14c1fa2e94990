"""A frame's anchorage, laps and bends."""

WORDS = {
    "frame.head.anchorage": ("Anchorage, laps and bends", "أطوال التماسك والوصلات والثنيات"),
    "frame.bond.stress": ("Bond stress", "إجهاد التماسك"),
    "frame.bond.formula": (
        "Ld = α β η φ (fy/γs)/(4 fbu), with the steel's own grade, {fy}. Every bar is anchored for tension. Lengths are along the centre line, rounded up to whole diameters.",
        "`Ld = α β η φ (fy/γs)/(4 fbu)` برتبة الحديد الفعلية {fy}. يُربط كل سيخ كسيخ مشدود، والأطوال على محور السيخ مقرَّبة لأعلى إلى عدد صحيح من الأقطار.",
    ),
    "frame.bond.hooks": (
        "Plain bars must be hooked at every end, laps included: their anchorage counts on it (α = {alpha}). The hooks are not drawn or scheduled, so add them to each bar's length.",
        "يجب عمل جنش في كل طرف من الأسياخ الملساء، ومنها أطراف الوصلات، فطول تماسكها محسوب على ذلك (`α` = {alpha}). الجنشات غير مرسومة وغير محسوبة في الجدول، فأضفها إلى طول كل سيخ.",
    ),
    "frame.bond.no_hooks": (
        "α = 1: a bent end counts by its length, with no credit for a hook.",
        "`α = 1`: يُحسب الطرف المثني بطوله دون تخفيض للجنش.",
    ),
    "frame.bond.plain": ("β = {beta} for plain bars.", "`β` = {beta} للأسياخ الملساء."),
    "frame.bond.ribbed": ("β = {beta} for ribbed bars.", "`β` = {beta} للأسياخ ذات النتوءات."),
    "frame.bond.top": (
        "η = {eta} for a top bar: one within {slope}° of level, with more than {depth} cast below it. An anchorage or a lap that is partly so takes the longer length. Columns are taken to be cast before their beams.",
        "`η` = {eta} للسيخ العلوي، وهو ما لا يزيد ميله على {slope} درجة وصُبّ تحته أكثر من {depth}. وإذا كان جزء من طول التماسك أو الوصلة كذلك أُخذ الطول الأكبر. ويُفترض صب الأعمدة قبل كمراتها.",
    ),
    "frame.bond.least": (
        "Ld is at least {diameters} φ and {length}.",
        "لا يقل `Ld` عن {diameters} مرة القطر ولا عن {length}.",
    ),
    "frame.bond.laps": (
        "A group's bars lap together, so a lap is {factor} Ld, for the thicker bar. That holds for starters and hangers too.",
        "توصل أسياخ المجموعة معًا، فطول الوصلة {factor} من `Ld` للقطر الأكبر، وكذلك في الأشاير وحديد التعليق.",
    ),
    "frame.bond.course": (
        "The course's {diameters} φ holds wherever it is longer.",
        "يؤخذ طول المقرر، {diameters} مرة القطر، حيثما كان أكبر.",
    ),
    "frame.bond.bends": (
        "A bend's inner diameter is {diameters} φ. Bends are drawn sharp.",
        "القطر الداخلي للثنية {diameters} مرات قطر السيخ. والثنيات مرسومة حادة.",
    ),
    "frame.bond.heavy_bends": (
        "Over Ø{bar} it is {diameters} φ.",
        "ولما زاد قطره على {bar} مم يكون {diameters} مرات قطر السيخ.",
    ),
    "frame.table.anchorage": ("Lengths for each bar", "الأطوال لكل قطر"),
    "frame.col.bar_size": ("Bar", "القطر"),
    "frame.col.pour": ("Place", "الموضع"),
    "frame.col.lap": ("Lap", "الوصلة"),
    "frame.col.bend": ("Bend", "قطر الثني"),
    "frame.bond.place.top": ("top", "علوي"),
    "frame.bond.place.other": ("other", "غير علوي"),
    "frame.bond.length": ("{length} ({diameters}\u00a0φ)", "{length} ({diameters}\u00a0قطرًا)"),
    "frame.warning.anchorage": (
        "{place}: there is room to anchor the bars by only {length} φ of the {needed} φ that they need. Give the joint more room, or use smaller bars.",
        "{place}: المكان لا يتسع لربط الأسياخ إلا {length} مرة القطر من {needed} مطلوبة. كبّر الوصلة أو استخدم قطرًا أصغر.",
    ),
    "frame.warning.lapped_tie": (
        "{name} is a tie, and its bars are longer than stock. The code allows it no laps: use staggered couplers or welds in place of those drawn.",
        "{name} شدّاد وأسياخه أطول من طول السيخ التجاري، والكود لا يسمح فيه بوصلات التراكب: استبدل بالمرسومة وصلات ميكانيكية أو لحامًا بالتبادل.",
    ),
}
