from pathlib import Path

from setuptools import find_packages, setup

FOLDERS = {
    "trytond.modules.archiving": "modules/archiving",
    "trytond.modules.collecting_society": "modules/collecting_society",
    "society": "scripts",
    "society.etc": "etc",
    "society_storage": "storage",
}
DATA = ["*.cfg", "*.conf", "*.xml", "view/*.xml", "locale/*.po", "icons/*.svg"]

setup(
    name="collecting-society",
    version="8.0.0",
    description="The back office of a music collecting society, as Tryton modules",
    long_description=Path("README.rst").read_text(encoding="utf-8"),
    long_description_content_type="text/x-rst",
    license="GPL-3.0-or-later",
    python_requires=">=3.11",
    package_dir=FOLDERS,
    packages=[
        *FOLDERS,
        *(f"{name}.{sub}" for name, folder in FOLDERS.items() for sub in find_packages(folder)),
    ],
    package_data={"": DATA, "society.etc": ["services/*"]},
    install_requires=[
        "trytond>=8.0.12,<8.1",
        "trytond_country>=8.0,<8.1",
        "trytond_party>=8.0,<8.1",
        "trytond_web_user>=8.0,<8.1",
        "proteus>=8.0,<8.1",
        "psycopg[binary,pool]>=3.2",
        "audioop-lts; python_version >= '3.13'",
        "click>=8.1",
        "defusedxml>=0.7",
        "gunicorn>=23",
        "mutagen>=1.47",
        "numpy>=2",
        "pillow>=10.1",
        "openpyxl>=3.1",
        "pyacoustid>=1.3",
        "pycountry",
        "pydub>=0.25",
        "python-magic>=0.4.27",
        "python-stdnum>=2",
        "reportlab>=4",
        "requests>=2.31",
        "sh>=2",
        "soundfile>=0.13",
        "tqdm",
    ],
    extras_require={
        "test": [
            "aiosmtpd",
            "build",
            "docutils",
            "hypothesis",
            "mypy~=2.5.0",
            "odfpy",
            "playwright",
            "psutil",
            "pypdfium2",
            "pytest",
            "pytest-timeout",
            "pytest-xdist>=3.7",
            "sphinx>=8",
            "swh.model",
            "trytond_account_invoice>=8.0,<8.1",
            "tuspy",
            "zxing-cpp",
            "ruff~=0.17.8",
        ],
    },
    entry_points={
        "console_scripts": ["society = society.command:main"],
        "trytond.modules": [
            "archiving = trytond.modules.archiving",
            "collecting_society = trytond.modules.collecting_society",
        ],
    },
)
