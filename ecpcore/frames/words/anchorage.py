"""A frame's anchorage, laps and bends."""

WORDS = {
    "frame.head.anchorage": ("Anchorage, laps and bends", "أطوال التماسك والوصلات والثنيات"),
    "frame.bond.stress": ("Bond stress", "إجهاد التماسك"),
    "frame.bond.formula": (
        "Ld = α β η φ (fy/γs)/(4 fbu), with the steel's own grade, {fy}. Every bar is anchored for tension. Lengths are along the centre line, rounded up to whole diameters.",
        "`Ld = α β η φ (fy/γs)/(4 fbu)` برتبة الحديد الفعلية {fy}. يُربط كل سيخ كسيخ مشدود، والأطوال على محور السيخ مقرَّبة لأعلى إلى عدد صحيح من الأقطار.",
    ),
    "frame.bond.hooks": (
        "Plain bars must be hooked at every end, laps included: their anchorage counts on it (α = {alpha}). The hooks are drawn and scheduled, and are no part of Ld or of a lap.",
        "يجب عمل جنش في كل طرف من الأسياخ الملساء، ومنها أطراف الوصلات، فطول تماسكها محسوب على ذلك (`α` = {alpha}). والجنشات مرسومة ومحسوبة في الجدول، ولا تدخل في `Ld` ولا في طول الوصلة.",
    ),
    "frame.bond.hook_shape": (
        "A hook is a half turn and a straight tail of {tail} φ.",
        "الجنش نصف دائرة يليها طرف مستقيم طوله {tail} مرات قطر السيخ.",
    ),
    "frame.warning.no_hook": (
        "{names}: a plain bar ends where its hook has no room, and is drawn without it. Use thinner or ribbed bars.",
        "{names}: ينتهي سيخ أملس حيث لا مكان لجنشه، فرُسم بدونه. استخدم قطرًا أصغر أو أسياخًا ذات نتوءات.",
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
        "A bend's inner diameter is {diameters} φ. Bends are drawn sharp, and an anchorage is longer by what their rounding takes.",
        "القطر الداخلي للثنية {diameters} مرات قطر السيخ. والثنيات مرسومة حادة، وزيد طول التماسك بما ينقصه تدويرها.",
    ),
    "frame.bond.heavy_bends": (
        "Over Ø{bar} it is {diameters} φ.",
        "ولما زاد قطره على {bar} مم يكون {diameters} مرات قطر السيخ.",
    ),
    "frame.table.anchorage": ("Lengths for each bar", "الأطوال لكل قطر"),
    "frame.col.bar_size": ("Bar", "القطر"),
    "frame.col.lap": ("Lap", "الوصلة"),
    "frame.col.bend": ("Bend", "قطر الثني"),
    "frame.bond.place.top": ("{bar} top", "{bar} علوي"),
    "frame.bond.place.other": ("{bar}", "{bar}"),
    "frame.warning.anchorage": (
        "{place}: there is room to anchor the bars by only {length} φ of the {needed} φ that they need. Give the joint more room, or use smaller bars.",
        "{place}: المكان لا يتسع لربط الأسياخ إلا {length} مرة القطر من {needed} مطلوبة. كبّر الوصلة أو استخدم قطرًا أصغر.",
    ),
    "frame.bond.multiples": (
        "So Ld is {anchorage_other} φ and a lap {lap_other} φ; for a top bar, {anchorage_top} φ and {lap_top} φ. The table is in {unit}.",
        "فيكون `Ld` بقدر {anchorage_other} قطرًا والوصلة {lap_other} قطرًا، وللسيخ العلوي {anchorage_top} و{lap_top}. والجدول بوحدة {unit}.",
    ),
    "frame.warning.thick_laps": (
        "{names}: bars over Ø{bar} are drawn with laps. Use couplers there, or thinner bars.",
        "{names}: رُسمت وصلات تراكب لأسياخ يزيد قطرها على {bar} مم. استخدم وصلات ميكانيكية أو قطرًا أصغر.",
    ),
    "frame.note.couplers": (
        "{names}: a tie is never lapped. Its bars are joined by {count} couplers or welds of their full strength, staggered by {apart} except where side bars meet at a hanger.",
        "{names}: لا وصلات تراكب في الشدّاد. توصل أسياخه بوصلات ميكانيكية أو لحام بكامل مقاومتها، عددها {count}، بالتبادل على بعد {apart} إلا حيث تلتقي الأسياخ الجانبية عند عضو تعليق.",
    ),
    "frame.note.end_bond": (
        "At a simple support, and where the sagging ends under the full gravity load, α Mu/Qu + La is at least Ld + 0.3 d. Mu is what the bars that reach there could carry, and La their length beyond. α is {factor} over a bearing, and otherwise 1.",
        "عند الركيزة البسيطة، وعند نهاية العزم الموجب تحت كامل الحمل، لا يقل `α Mu/Qu + La` عن `Ld + 0.3 d`. حيث `Mu` ما تتحمله الأسياخ الواصلة و`La` طولها بعد ذلك الموضع، و`α` = {factor} فوق الركيزة وإلا فواحد.",
    ),
    "frame.table.end_bond": ("Bond of the bottom bars", "تماسك الحديد السفلي"),
    "frame.col.provided": ("Provided", "المتاح"),
    "frame.col.needed": ("Needed", "المطلوب"),
    "frame.warning.end_bond": (
        "{place}: the bottom bars cannot take hold as fast as the moment grows (α Mu/Qu + La is {provided}, under {needed}). Use thinner bars, or a wider support.",
        "{place}: الحديد السفلي لا يتماسك بسرعة تزايد العزم (`α Mu/Qu + La` يساوي {provided} والمطلوب {needed}). استخدم قطرًا أصغر أو ركيزة أعرض.",
    ),
    "frame.warning.past_peak": (
        "{place}: a bottom bar can run only {provided} past the span's peak, of the {needed} that it needs. Use thinner bars, or a wider support.",
        "{place}: أحد الأسياخ السفلية لا يمتد بعد أقصى عزم إلا {provided} من {needed} مطلوبة. استخدم قطرًا أصغر أو ركيزة أعرض.",
    ),
}
