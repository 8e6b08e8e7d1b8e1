import json
from typing import Any

from fastapi import Response
from fastapi.responses import HTMLResponse
from sqlalchemy import select

from app.api import LARGE_BODY, Db, Id, Overseer, Page, Paging, Write, api_router, page_of
from app.database import find
from app.formats.reports import report_policy, study_report
from app.studies import service
from app.studies.schemas import StudyIn, StudyOut
from app.studies.tables import StoredStudy

router = api_router("Studies")


@router.post("/studies", status_code=202, dependencies=[LARGE_BODY])
def request_study(body: StudyIn, caller: Overseer, database: Db, write: Write) -> StudyOut:
    """Queues a study of a closed round or of a problem. It changes nothing in the round."""
    checked = service.read_study(database, body)
    return write.once(lambda session: StudyOut.of(session, service.request_study(session, caller, checked)))


@router.get("/studies")
def list_studies(caller: Overseer, database: Db, paging: Paging) -> Page[StudyOut]:
    """Newest first."""
    with database.read() as session:
        return page_of(
            session,
            select(StoredStudy),
            StoredStudy.id,
            paging,
            lambda row: StudyOut.of(session, row),
            newest_first=True,
        )


@router.get("/studies/{study_id}")
def read_study(study_id: Id, caller: Overseer, database: Db) -> StudyOut:
    with database.read() as session:
        return StudyOut.of(session, find(session, StoredStudy, study_id))


@router.get("/studies/{study_id}/result", response_model=dict[str, Any])
def read_study_result(study_id: Id, caller: Overseer, database: Db) -> Response:
    """The findings, as `railbid study` writes them. 409 until the study has succeeded."""
    with database.read() as session:
        return Response(service.findings_text(session, study_id), media_type="application/json")


@router.get("/studies/{study_id}/report", response_class=HTMLResponse)
def read_study_report(study_id: Id, caller: Overseer, database: Db) -> Response:
    """The findings as one page with charts, which can be saved and read offline."""
    with database.read() as session:
        findings = json.loads(service.findings_text(session, study_id))
        subject = service.subject_of(session, study_id)
    policy = f"{report_policy()}; frame-ancestors 'none'"
    return HTMLResponse(study_report(findings, subject), headers={"Content-Security-Policy": policy})


@router.post("/studies/{study_id}/cancel")
def cancel_study(study_id: Id, caller: Overseer, write: Write) -> StudyOut:
    """The manager may cancel any study, and a regulator its own."""
    return write.once(lambda session: StudyOut.of(session, service.cancel_study(session, caller, study_id)))
