"""Drawings and the bar schedule."""

WORDS = {
    "schedule.heading": ("Bar schedule", "جدول تفريد الحديد"),
    "schedule.marks": ("Bars by mark", "الأسياخ حسب الرقم"),
    "schedule.totals": ("Totals by diameter", "الإجمالي حسب القطر"),
    "schedule.col.mark": ("Mark", "الرقم"),
    "schedule.col.diameter": ("Bar", "القطر"),
    "schedule.col.shape": ("Shape", "الشكل"),
    "schedule.col.legs": ("Legs", "الأضلاع"),
    "schedule.col.length": ("Length", "الطول"),
    "schedule.col.number": ("No.", "العدد"),
    "schedule.col.mass": ("Weight", "الوزن"),
    "schedule.shape.straight": ("straight", "مستقيم"),
    "schedule.shape.bent": ("bent {turns}", "مثني {turns}"),
    "schedule.shape.stirrup": ("closed stirrup", "كانة مغلقة"),
    "schedule.shape.stirrup_varying": ("varying stirrup", "كانة مغلقة متغيرة"),
    "schedule.shape.link": ("single tie", "كانة حباية"),
    "schedule.shape.link_varying": ("varying tie", "كانة حباية متغيرة"),
    "schedule.download": ("Bar schedule (CSV)", "جدول التفريد (CSV)"),
    "drawing.download": ("Drawing (DXF)", "اللوحة (DXF)"),
    "drawing.inadequate": (
        "INADEQUATE: NOT FOR CONSTRUCTION  1:{scale}",
        "غير آمن: لا يُستخدم للتنفيذ `1:{scale}`",
    ),
}
