"""Columns: axial, biaxial, spiral and slender."""

WORDS = {
    "slender.ends_braced": (
        "A braced column cannot have a free top. Change the top end, or make it unbraced.",
        "العمود المقيد لا يكون طرفه العلوي حرًا. غيّر الطرف العلوي أو اجعله غير مقيد.",
    ),
    "slender.ends_unbraced": (
        "An unbraced column with these ends is not allowed. Restrain an end better, or brace the column.",
        "غير مسموح بعمود غير مقيد بهذين الطرفين. حسّن تثبيت أحد الطرفين أو قيّد العمود.",
    ),
    "slender.smaller_end": (
        "This is the smaller end moment. Enter the larger one as the design moment.",
        "هذا هو العزم الطرفي الأصغر. أدخل الأكبر في خانة العزم التصميمي.",
    ),
    "axial.sizing": ("Concrete area at a steel ratio of {ratio}", "مساحة الخرسانة عند نسبة تسليح {ratio}"),
    "axial.too_long": (
        "With b = {b}, t would pass {aspect} b, so the column is widened.",
        "عند `b` = {b} يزيد `t` على `{aspect} b`، فيُزاد العرض.",
    ),
    "axial.at_maximum": ("The section that works at the maximum ratio", "القطاع اللازم عند أقصى نسبة تسليح"),
    "axial.slender_chart": (
        "The added moments are designed for on the chart, with steel spread round the section.",
        "تُصمم العزوم الإضافية بمنحنى التداخل، والتسليح موزع على محيط القطاع.",
    ),
    "column.solve_steel": ("The axial formula, solved for the steel", "معادلة الحمل المحوري لحساب التسليح"),
    "column.under_minimum": ("Under {least}, so take {least}", "النسبة أقل من {least}، فتؤخذ {least}"),
    "column.stepped": (
        "Between {least} and {stepped}, so take {stepped}",
        "النسبة بين {least} و{stepped}، فتؤخذ {stepped}",
    ),
    "column.minimum": ("Not less than the minimum ratio", "لا يقل عن أدنى نسبة تسليح"),
    "chart.zeta": ("The steel's spread over the size", "نسبة المسافة بين الحديد إلى البعد"),
    "chart.coordinates": ("The load on the chart", "موضع الحمل على المنحنى"),
    "chart.off_chart": (
        "The load is off the chart: no amount of steel carries it in this section.",
        "الحمل خارج المنحنيات: لا يكفيه أي تسليح في هذا القطاع.",
    ),
    "biaxial.heading": ("Steel for both moments", "التسليح اللازم للعزمين"),
    "biaxial.arms": (
        "`a′ = t − d′` = {depth}; `b′ = b − d′` = {width}.",
        "`a′ = t − d′` = {depth}؛ `b′ = b − d′` = {width}.",
    ),
    "biaxial.ratio": ("The smaller moment ratio over the larger", "النسبة الصغرى للعزم مقسومة على الكبرى"),
    "biaxial.alpha": ("Interpolated at this Rb and r", "بالاستكمال عند قيمتي `Rb` و`r`"),
    "biaxial.alone_x": (
        "About x alone, on the two-face chart: steel on each of the top and bottom faces.",
        "حول `x` وحده بمنحنى الوجهين: تسليح كل من الوجهين العلوي والسفلي.",
    ),
    "biaxial.alone_y": (
        "About y alone, on the two-face chart: steel on each side.",
        "حول `y` وحده بمنحنى الوجهين: تسليح كل جانب.",
    ),
    "biaxial.corners": ("A corner bar counts half to each face", "سيخ الركن يُحسب نصفه لكل وجه"),
    "biaxial.four_faces": (
        "The chart for steel spread equally on four faces.",
        "منحنى التسليح الموزع بالتساوي على الأوجه الأربعة.",
    ),
    "biaxial.comparison": (
        "The methods side by side: each one's total steel As, and its utilisation U under the real load",
        "مقارنة الطرق: إجمالي تسليح كل منها `As` ونسبة استغلاله `U` تحت الحمل الفعلي",
    ),
    "biaxial.method.exact": ("Exact chart", "المنحنى الدقيق"),
    "biaxial.method.beta": ("β method", "طريقة `β`"),
    "biaxial.method.unsymmetric": ("Unsymmetric, αb", "غير متماثل `αb`"),
    "biaxial.method.notes": ("β on the two-face chart", "`β` بمنحنى الوجهين"),
    "biaxial.notes_short": (
        "The course notes read the two-face chart, then spread that steel ({area}) on four faces. Its utilisation would be {utilisation}, which is unsafe. The code asks for the four-face chart.",
        "تقرأ مذكرات المقرر منحنى الوجهين ثم توزع هذا التسليح ({area}) على أربعة أوجه. نسبة استغلاله {utilisation} وهو غير آمن. يشترط الكود منحنى الأوجه الأربعة.",
    ),
    "biaxial.method_short": (
        "This method's own steel would have a utilisation of {utilisation} under the real load. Build the proven bars, not the hand area.",
        "نسبة استغلال تسليح هذه الطريقة {utilisation} تحت الحمل الفعلي. نفّذ الأسياخ المحققة وليس المساحة اليدوية.",
    ),
    "spiral.core": ("The core inside the spiral", "قلب القطاع داخل الحلزون"),
    "spiral.by_core": ("By the confined core", "من قلب القطاع المحصور"),
    "spiral.by_gross": ("By the gross section", "من القطاع الكلي"),
    "spiral.lesser": ("The lesser governs", "تؤخذ القيمة الأصغر"),
    "spiral.pitch_min": ("Least pitch", "أقل خطوة"),
    "spiral.pitch_max": ("Largest pitch", "أكبر خطوة"),
    "spiral.gap": (
        "Clear gap between the turns (Qitaa's own rule)",
        "الخلوص بين لفات الحلزون (شرط من البرنامج لا من الكود)",
    ),
    "spiral.bar_min": ("Least spiral diameter", "أقل قطر للحلزون"),
    "spiral.volume_min": ("Least spiral steel", "أقل حجم للحلزون"),
    "spiral.steel_min": ("Least longitudinal steel", "أقل تسليح رأسي"),
    "slender.heading": ("Slenderness", "النحافة"),
    "slender.assumed_short": (
        "Short column assumed: give the clear height to check buckling.",
        "افتُرض العمود قصيرًا: أدخل الارتفاع الصافي لمراجعة الانبعاج.",
    ),
    "slender.ends.yes": (
        "Braced, with end conditions {top} at the top and {bottom} at the bottom",
        "مقيد، وحالة الطرف العلوي {top} والسفلي {bottom}",
    ),
    "slender.ends.no": (
        "Unbraced, with end conditions {top} at the top and {bottom} at the bottom",
        "غير مقيد، وحالة الطرف العلوي {top} والسفلي {bottom}",
    ),
    "slender.equivalent_sides": (
        "This shape is taken as the rectangle with the same radii of gyration.",
        "يُعامل هذا الشكل كمستطيل له نفس أنصاف أقطار القصور الذاتي.",
    ),
    "slender.no_compression": ("With no compression there is no buckling.", "لا يوجد ضغط فلا يوجد انبعاج."),
    "slender.limit": ("Slenderness within its limit", "النحافة في حدود المسموح"),
    "slender.is_short": ("λ is at most {limit}: a short column.", "`λ` لا تزيد على {limit}: عمود قصير."),
    "slender.is_slender": ("λ passes {limit}: a slender column.", "`λ` تزيد على {limit}: عمود نحيف."),
    "slender.direction.t": ("Buckling along the depth", "الانبعاج في اتجاه العمق"),
    "slender.direction.b": ("Buckling across the width", "الانبعاج في اتجاه العرض"),
    "slender.design_moment": ("Design moment", "العزم التصميمي"),
    "slender.minimum": ("Minimum steel of a slender column", "أقل تسليح للعمود النحيف"),
    "column.within_maximum": ("At most {share} in {position}", "لا يزيد على {share} في {position}"),
    "column.at.interior": ("an interior column", "عمود داخلي"),
    "column.at.edge": ("an edge column", "عمود طرفي"),
    "column.at.corner": ("a corner column", "عمود ركني"),
    "column.only_here": (
        "The bars are {share} of the section, so it passes only as {position}: the limit inside a building is {limit}.",
        "نسبة الأسياخ {share} من القطاع، فلا يصلح إلا في {position}: الحد في العمود الداخلي {limit}.",
    ),
    "column.under_usual": (
        "The course takes no column under {least} across; this one is {size}.",
        "لا يأخذ المقرر عمودًا يقل بعده عن {least}، وهذا بعده {size}.",
    ),
    "chart.read": ("The chart's curve through the load", "المنحنى المار بالحمل"),
    "chart.at_least_one": (
        "The load lies inside the chart's first curve, `ρ = {least}`",
        "الحمل داخل أول منحنى `ρ = {least}`",
    ),
    "biaxial.beta": ("From the table of β, at this Rb", "من جدول `β` عند قيمة `Rb`"),
    "biaxial.x_governs": ("`Mx/a′ > My/b′`: design about x alone", "`Mx/a′ > My/b′`: يُصمم حول `x` وحده"),
    "biaxial.y_governs": ("`My/b′ ≥ Mx/a′`: design about y alone", "`My/b′ ≥ Mx/a′`: يُصمم حول `y` وحده"),
    "biaxial.over_arms": ("Each moment over its arm", "كل عزم مقسومًا على ذراعه"),
    "column.at.edge_or_corner": ("an edge or a corner column", "عمود طرفي أو ركني"),
    "biaxial.zetas": (
        "The steel's spread: `ζ = {along}` along the depth, and `ζ = {across}` across the width.",
        "نسبة المسافة بين الحديد: `ζ = {along}` في اتجاه العمق و`ζ = {across}` في اتجاه العرض.",
    ),
}
