"""Words that the script says itself. Every key that starts with `js.` is sent to it."""

WORDS = {
    "js.loading": ("Loading Python…", "جارٍ تحميل بايثون…"),
    "js.starting": ("Starting Python…", "جارٍ تشغيل بايثون…"),
    "js.working": ("Calculating…", "جارٍ الحساب…"),
    "js.pack.charts": ("Loading the charts…", "جارٍ تحميل الرسومات…"),
    "js.pack.spare": ("Loading more of Python…", "جارٍ تحميل أجزاء أخرى من بايثون…"),
    "js.pack.scipy": ("Loading the solver for large frames…", "جارٍ تحميل أداة حل الإطارات الكبيرة…"),
    "js.pack.dxf": ("Loading the DXF writer…", "جارٍ تحميل أداة كتابة DXF…"),
    "js.pack.xlsx": ("Loading the workbook reader…", "جارٍ تحميل أداة قراءة ملفات إكسل…"),
    "js.no_result": ("No result", "لا توجد نتيجة"),
    "js.failed.load": (
        "Python could not be loaded. Check the connection, then try again. Your inputs are kept.",
        "تعذّر تحميل بايثون. تأكد من الاتصال ثم أعد المحاولة. مدخلاتك محفوظة.",
    ),
    "js.failed.start": (
        "Python could not run. Close other tabs and try again, or use an up-to-date browser. Your inputs are kept.",
        "تعذّر تشغيل بايثون. أغلق الصفحات الأخرى وأعد المحاولة، أو استخدم متصفحًا حديثًا. مدخلاتك محفوظة.",
    ),
    "js.failed.crash": (
        "Qitaa met a fault of its own. Your inputs are kept: please report them.",
        "حدث خطأ داخلي في البرنامج. مدخلاتك محفوظة، ونرجو الإبلاغ عنها.",
    ),
    "js.failed.absent": (
        "A frame this large needs SciPy, which the one-file copy leaves out. Open this design on the Qitaa website.",
        "هذا الإطار الكبير يحتاج إلى SciPy، وهي غير موجودة في نسخة الملف الواحد. افتح التصميم على موقع قطاع.",
    ),
    "js.failed.cancelled": ("The calculation was cancelled.", "أُلغي الحساب."),
    "js.failed.page": (
        "This page could not be loaded. Check the connection, then try again.",
        "تعذّر تحميل هذه الصفحة. تأكد من الاتصال ثم أعد المحاولة.",
    ),
    "js.given": ("Given", "المعطيات"),
    "js.retry": ("Try again", "أعد المحاولة"),
    "js.cancel": ("Cancel", "إلغاء"),
    "js.close": ("Close", "إغلاق"),
    "js.link.damaged": (
        "This link is damaged, so some inputs are missing. Ask for it again.",
        "هذا الرابط تالف، فبعض المدخلات مفقودة. اطلبه مرة أخرى.",
    ),
    "js.link.cut": (
        "This link was cut short, so its inputs may be wrong. Ask for it again, or check each value and the units.",
        "وصل هذا الرابط ناقصًا، فقد تكون مدخلاته خاطئة. اطلبه مرة أخرى، أو راجع كل قيمة والوحدات.",
    ),
    "js.link.newer": (
        "This link is from a newer version of Qitaa. Go online and reload the page to update.",
        "هذا الرابط من إصدار أحدث من قطاع. اتصل بالإنترنت وأعد تحميل الصفحة للتحديث.",
    ),
    "js.link.twice": (
        "The link gives {name} twice. Check its value.",
        "الرابط يذكر {name} مرتين. راجع قيمته.",
    ),
    "js.link.setting": (
        "The link's “{name}” is not one of: {options}. Check that setting at the top of the page.",
        "قيمة «{name}» في الرابط ليست من: {options}. راجع هذا الإعداد أعلى الصفحة.",
    ),
    "js.link.elsewhere": (
        "This design was too large for a link, and its data is not on this device. Ask for it as a file.",
        "هذا التصميم أكبر من أن يحمله رابط، وبياناته ليست على هذا الجهاز. اطلبه في ملف.",
    ),
    "js.link.accept": ("Use the inputs as shown", "استخدم المدخلات كما تظهر"),
    "js.link.none": ("No Qitaa link was found in that text.", "لا يوجد رابط لقطاع في هذا النص."),
    "js.resume": ("Continue: {name}", "تابع: {name}"),
    "js.date": ("Date", "التاريخ"),
    "js.edition": ("Code", "الكود"),
    "js.version": ("Program", "البرنامج"),
    "js.share.title": ("Share this design", "شارك هذا التصميم"),
    "js.share.link": ("Link", "الرابط"),
    "js.share.exercise": ("As an exercise, with the answer hidden", "كتمرين، مع إخفاء الحل"),
    "js.share.copy": ("Copy link", "انسخ الرابط"),
    "js.share.copied": ("Copied.", "تم النسخ."),
    "js.share.copy_by_hand": ("The link is selected: copy it now.", "الرابط محدد: انسخه الآن."),
    "js.share.send": ("Send…", "إرسال…"),
    "js.share.qr": ("QR code of the link", "رمز QR للرابط"),
    "js.share.project": ("QR code, full screen", "رمز QR بملء الشاشة"),
    "js.share.no_qr": ("This link is too long for a QR code.", "هذا الرابط أطول من أن يحمله رمز QR."),
    "js.share.long": (
        "This link is so long that Telegram and some other apps will split it, and it will not open. Save it as a file and send that.",
        "هذا الرابط طويل جدًا، فيقسمه تيليجرام وبعض التطبيقات الأخرى ولا يُفتح. احفظه في ملف وأرسل الملف.",
    ),
    "js.share.no_link": (
        "This design is too large for a link. Send it as a file, which opens under My designs.",
        "هذا التصميم أكبر من أن يحمله رابط. أرسله في ملف يُفتح من «تصميماتي».",
    ),
    "js.share.no_site": (
        "This copy knows no website. Send the app with this design inside it; or send the link, for someone who has Qitaa to paste under My designs.",
        "هذه النسخة غير مرتبطة بموقع. أرسل البرنامج وبداخله هذا التصميم، أو أرسل الرابط لمن عنده قطاع ليلصقه في «تصميماتي».",
    ),
    "js.share.local": (
        "This address works only on this computer. Publish the site, or send the one-file copy.",
        "هذا العنوان يعمل على هذا الجهاز فقط. انشر الموقع أو أرسل نسخة الملف الواحد.",
    ),
    "js.share.file": ("Save as a file", "احفظه في ملف"),
    "js.share.app": ("Save the app with this design", "احفظ البرنامج وبداخله هذا التصميم"),
    "js.one_file": ("Downloading the one-file copy…", "جارٍ تنزيل نسخة الملف الواحد…"),
    "js.save.title": ("Save to My designs", "احفظ في تصميماتي"),
    "js.save.name": ("Name", "الاسم"),
    "js.save": ("Save", "حفظ"),
    "js.saved": ("Saved as “{name}”.", "حُفظ باسم «{name}»."),
    "js.saved.at_risk": (
        "This browser may delete saved designs when it is short of space. Export a copy to be safe.",
        "قد يحذف هذا المتصفح التصميمات المحفوظة إذا ضاقت المساحة. صدّر نسخة منها للاحتياط.",
    ),
    "js.saved.weekly": (
        "This browser deletes saved designs after seven days without a visit. Export a copy. To keep them, add Qitaa to the Home Screen and import the copy there.",
        "يحذف هذا المتصفح التصميمات المحفوظة بعد سبعة أيام دون زيارة. صدّر نسخة منها. وللاحتفاظ بها أضف قطاع إلى الشاشة الرئيسية ثم استورد النسخة هناك.",
    ),
    "js.export": ("Export a copy", "صدّر نسخة"),
    "js.designs.none": (
        "Nothing is saved yet. Open a design and choose Save.",
        "لا يوجد شيء محفوظ بعد. افتح تصميمًا واختر «حفظ».",
    ),
    "js.designs.unreadable": (
        "{count} saved item(s) cannot be read by this version. They are left as they are.",
        "تعذّرت قراءة {count} من العناصر المحفوظة في هذا الإصدار، وقد تُركت كما هي.",
    ),
    "js.rename": ("Rename", "تغيير الاسم"),
    "js.delete": ("Delete", "حذف"),
    "js.deleted": ("Deleted “{name}”.", "حُذف «{name}»."),
    "js.undo": ("Undo", "تراجع"),
    "js.imported": (
        "Imported: {added}. Already here: {known}.",
        "تم استيراد: {added}. موجود من قبل: {known}.",
    ),
    "js.import.damaged": (
        "This is not a Qitaa designs file, or it is damaged. Nothing was changed.",
        "هذا ليس ملف تصميمات لقطاع، أو أنه تالف. لم يتغير شيء.",
    ),
    "js.import.newer": (
        "This file is from a newer version of Qitaa. Update, then import it. Nothing was changed.",
        "هذا الملف من إصدار أحدث من قطاع. حدّث البرنامج ثم استورده. لم يتغير شيء.",
    ),
    "js.file.large": (
        "This file is larger than {limit} MB. Nothing was changed.",
        "حجم الملف أكبر من {limit} ميجابايت. لم يتغير شيء.",
    ),
    "js.file.in_app": (
        "This app's browser may not save files. If nothing was saved, choose “Open in browser” from its menu and try there.",
        "قد لا يحفظ متصفح هذا التطبيق الملفات. إن لم يُحفظ شيء فاختر «فتح في المتصفح» من قائمته وأعد المحاولة هناك.",
    ),
    "js.file.refused": ("{name} was not opened. {reason}", "لم يُفتح الملف {name}. {reason}"),
    "js.storage.full": (
        "This device's storage is full, so nothing was saved. What was saved before is unharmed. Free some space, or use Share to keep a link or a file.",
        "مساحة التخزين ممتلئة، فلم يُحفظ شيء. ما حُفظ من قبل سليم. أفرغ بعض المساحة، أو استخدم «مشاركة» للاحتفاظ برابط أو ملف.",
    ),
    "js.storage.blocked": (
        "This browser is blocking storage, so designs cannot be saved here. Allow site data, or use Share to keep a link or a file.",
        "المتصفح يمنع التخزين، فلا يمكن حفظ التصميمات هنا. اسمح ببيانات الموقع، أو استخدم «مشاركة» للاحتفاظ برابط أو ملف.",
    ),
    "js.offline.loading": ("Saving for offline use: {percent}%", "جارٍ الحفظ للعمل بدون إنترنت: {percent}%"),
    "js.offline.ready": ("✓ Ready offline", "✓ جاهز للعمل بدون إنترنت"),
    "js.offline.paused": (
        "Not ready offline: the download stopped. It will continue when there is a connection.",
        "غير جاهز للعمل بدون إنترنت: توقف التنزيل، وسيُستكمل عند وجود اتصال.",
    ),
    "js.offline.unserved": (
        "Not ready offline: this site lacks one of the app's files. Tell whoever published it.",
        "غير جاهز للعمل بدون إنترنت: ينقص هذا الموقع أحد ملفات البرنامج. أبلغ من نشره.",
    ),
    "js.offline.full": (
        "Not ready offline: this device's storage is full.",
        "غير جاهز للعمل بدون إنترنت: مساحة التخزين ممتلئة.",
    ),
    "js.offline.unavailable": (
        "This browser or address cannot keep the app offline. On a computer, use the one-file copy; on a phone, open an https address in Chrome or Safari.",
        "لا يمكن حفظ البرنامج للعمل بدون إنترنت مع هذا المتصفح أو العنوان. على الحاسوب استخدم نسخة الملف الواحد، وعلى الهاتف افتح عنوانًا يبدأ بـ https في كروم أو سفاري.",
    ),
    "js.update": (
        "A new version is ready. Your inputs will be kept.",
        "يوجد إصدار جديد جاهز. ستبقى مدخلاتك كما هي.",
    ),
    "js.reload": ("Update now", "حدّث الآن"),
    "js.zoom.in": ("Zoom in", "تكبير"),
    "js.zoom.out": ("Zoom out", "تصغير"),
    "js.to_scale": ("Print to scale ({paper})", "اطبع بمقياس الرسم ({paper})"),
    "js.reduced": ("Reduced to fit the page: not to scale.", "مصغّر ليناسب الصفحة: ليس بمقياس الرسم."),
    "js.long_text": ("Showing the start of {lines} lines.", "يظهر أول النص فقط، وعدد سطوره {lines}."),
    "js.clear": ("Clear", "مسح"),
    "page.trouble.old": (
        "This browser is too old for Qitaa, or has WebAssembly turned off. Update it, or open this link in one of the browsers below. On an iPhone, update iOS and allow this site in Lockdown Mode.",
        "هذا المتصفح أقدم من أن يشغّل قطاع، أو أن WebAssembly معطّل فيه. حدّثه، أو افتح هذا الرابط في أحد المتصفحات التالية. وعلى آيفون حدّث النظام واستثنِ هذا الموقع من نمط المنع.",
    ),
    "page.trouble.in_app": (
        "This link has opened inside another app, which may not save files or keep Qitaa offline. Choose “Open in browser” from its menu, or copy the address below into Chrome or Safari.",
        "فُتح هذا الرابط داخل تطبيق آخر قد لا يحفظ الملفات ولا يُبقي قطاع للعمل بدون إنترنت. اختر «فتح في المتصفح» من قائمته، أو انسخ العنوان التالي إلى كروم أو سفاري.",
    ),
    "page.trouble.stay": ("Continue here", "تابع هنا"),
}
