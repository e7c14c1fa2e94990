"""A section's figures."""

WORDS = {
    "figure.section": ("The section and its bars", "القطاع وتسليحه"),
    "figure.section_axis": (
        "The section, with its neutral axis and compressed zone at failure",
        "القطاع، ومحور الخمول ومنطقة الضغط عند الانهيار",
    ),
    "figure.chart": (
        "The design chart, with the load. Zones: A axial, B compression failure, C tension failure",
        "منحنيات التصميم وعليها الحمل. المناطق: `A` محوري، `B` انهيار ضغط، `C` انهيار شد",
    ),
    "figure.curve": (
        "The N–M curve of this section with its real bars, and the load",
        "منحنى `N–M` لهذا القطاع بأسياخه الفعلية، وعليه الحمل",
    ),
    "figure.contour": (
        "The Mx–My contour of this section at N = {force}, and the load",
        "منحنى `Mx–My` لهذا القطاع عند `N` = {force}، وعليه الحمل",
    ),
    "figure.strain": ("Strains and the stress block at failure", "الانفعالات ومنطقة الضغط عند الانهيار"),
    "figure.stirrup_layout": (
        "The stirrups in section and along one metre; the longitudinal bars are not designed here",
        "الكانات في القطاع وعلى طول متر، والتسليح الطولي لا يُصمم هنا",
    ),
    "figure.ties": ("Ties {ties}", "كانات {ties}"),
    "figure.stirrups": ("Stirrups `Ø{bar}`, spaced for shear", "كانات قطر {bar} حسب تصميم القص"),
    "figure.load": ("load", "الحمل"),
    "figure.capacity": ("capacity", "المقاومة"),
    "figure.balanced": ("balanced", "الاتزان"),
    "figure.strains": ("Strain ‰", "الانفعال ‰"),
    "figure.stresses": ("Stress and forces", "الإجهاد والقوى"),
    "figure.no_contour": (
        "The section cannot carry this N, even with no moment",
        "القطاع لا يتحمل هذه القوة حتى بدون عزم",
    ),
    "figure.biaxial_chart": (
        "The biaxial design chart at this Rb, with the load",
        "منحنيات التصميم للعزمين عند قيمة `Rb`، وعليها الحمل",
    ),
    "figure.unread_chart": (
        "The design chart, with the load before buckling. Read no steel from it: the column is too slender",
        "منحنيات التصميم وعليها الحمل قبل الانبعاج. لا يُقرأ منها تسليح: نحافة العمود تتجاوز الحد",
    ),
}
