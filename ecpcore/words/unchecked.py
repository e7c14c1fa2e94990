"""What a verdict may leave out. Each is a short phrase, for a list of one line."""

WORDS = {
    "unchecked.buckling": ("buckling (no height was given)", "الانبعاج (لم يُعطَ الارتفاع)"),
    "unchecked.storey_sway": ("sway of the whole storey", "تمايل الدور كله"),
    "unchecked.moments": ("bending moments", "عزوم الانحناء"),
    "unchecked.other_axis": ("a moment about the other axis", "العزم حول المحور الآخر"),
    "unchecked.shear": ("shear and torsion", "القص واللي"),
    "unchecked.torsion": ("torsion", "اللي"),
    "unchecked.bending": ("bending", "الانحناء"),
    "unchecked.service": ("deflection and cracking", "الترخيم والشروخ"),
    "unchecked.cracking": ("cracking", "الشروخ"),
    "unchecked.laps": ("anchorage and laps", "أطوال الرباط والوصلات"),
    "unchecked.tie_splices": (
        "anchorage and splices (a tie is never lapped)",
        "الرباط والوصلات (لا يوصل الشداد بالتراكب)",
    ),
    "unchecked.earthquake": ("earthquake detailing", "تفاصيل الزلازل"),
    "unchecked.stirrups": ("stirrups and ties", "الكانات"),
    "unchecked.deep_or_narrow": (
        "deep-beam action and sideways buckling",
        "سلوك الكمرات العميقة والانبعاج الجانبي",
    ),
    "unchecked.deep_or_hung": ("deep beams and hung loads", "الكمرات العميقة والأحمال المعلقة"),
    "unchecked.axial_tension": ("axial tension (no N was given)", "الشد المحوري (لم تُعطَ `N`)"),
    "unchecked.ultimate_rows": ("that the rows are ultimate combinations", "أن الصفوف تراكيب أحمال قصوى"),
    "unchecked.joint_shear": ("shear in joints", "القص في الوصلات"),
    "unchecked.footings": ("footings and bearings", "القواعد والارتكاز"),
    "unchecked.supports": ("the supports", "الركائز"),
    "unchecked.sections": ("the strength of any section", "مقاومة أي قطاع"),
    "unchecked.beam_limits": ("a beam's least steel and ductility", "أقل تسليح للكمرة وممطوليتها"),
    "unchecked.hidden_beam": (
        "a slab of {slab} or more, which makes it a hidden beam",
        "بلاطة سمكها {slab} فأكثر، فتصبح الكمرة مدفونة",
    ),
    "unchecked.shallow_beam": (
        "the overall depth (taken as {depth}; at {limit} or less stirrups do not count)",
        "العمق الكلي (أُخذ {depth}، ولا تُحسب الكانات عند {limit} فأقل)",
    ),
    "unchecked.strong_steel": (
        "steel stronger than {grade}, which this edition does not know",
        "الحديد الأعلى من {grade}، وهو خارج هذا الإصدار",
    ),
    "unchecked.plain_steel": (
        "that the bars are ribbed (plain ones count only as {limit})",
        "أن الأسياخ ذات نتوءات (الملساء تُحسب {limit} فقط)",
    ),
    "unchecked.given_flange": ("that B is within the effective width", "أن `B` في حدود العرض الفعال"),
    "unchecked.bracing": ("that walls brace the building", "أن المبنى مقيد بحوائط"),
}
