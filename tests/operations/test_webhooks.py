"""The routes and the outbox. Messages go only to a receiver that the test starts."""

from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, timedelta

import pytest
from sqlalchemy import update
from standardwebhooks import Webhook as Verifier
from standardwebhooks import WebhookVerificationError

from app.callers import SYSTEM
from app.database import utc_now
from app.rounds.service import close_round
from app.webhooks import outbox
from app.webhooks.outbox import send_due_messages
from app.webhooks.tables import Delivery, Webhook
from tests.support.api import answer, train
from tests.support.receiver import Receiver
from tests.support.servers import wait_for
from workers.process import Outcome
from workers.runner import run_queued_jobs


@pytest.fixture
def receiver(api):
    api.configure(webhook_allow_private=True)
    with Receiver() as receiver:
        yield receiver


def register(client, url, **fields):
    return answer(client.post("/v1/webhooks", json={"url": url, **fields}), 201)


def deliveries(api, webhook):
    return answer(api.manager.get(f"/v1/webhooks/{webhook['id']}/deliveries"))["items"]


def send_without_waiting(api):
    with api.context.database.write() as session:
        session.execute(update(Delivery).filter_by(status="pending").values(next_attempt_at=utc_now()))
    send_due_messages(api.context)


def wait_of(delivery):
    return (datetime.fromisoformat(delivery["next_attempt_at"]) - utc_now()).total_seconds()


def test_each_role_hears_what_it_may_and_nothing_of_a_bid(api, receiver):
    secrets = {
        "/manager": register(api.manager, f"{receiver.url}/manager")["secret"],
        "/operator": register(api.operator(), f"{receiver.url}/operator")["secret"],
        "/choosy": register(api.regulator, f"{receiver.url}/choosy", events=["round.published"])["secret"],
    }
    round_id = api.open_round()
    api.bid(round_id, "Rival Rail", [train("SECRET-TRAIN", fee=987654)])
    api.request_clearing(round_id)
    run_queued_jobs(api.context, lambda *_: Outcome("refused", reason="SECRET-TRAIN is at fault"))
    clearing_id = api.publish(round_id)
    send_due_messages(api.context)

    assert receiver.events("/manager") == ["round.opened", "round.closed", "clearing.failed", "round.published"]
    assert receiver.events("/operator") == ["round.opened", "round.closed", "round.published"]
    assert receiver.events("/choosy") == ["round.published"]
    for message in receiver.messages:
        event = Verifier(secrets[message.path]).verify(message.body, message.headers)
        assert event["data"]["round_id"] == round_id
        assert not any(word in message.body for word in ("SECRET", "Rival", "987654,", "seed"))
        assert event["type"] != "round.published" or event["data"]["clearing_id"] == clearing_id


def test_a_rolled_back_event_sends_nothing(api, receiver):
    round_id = api.open_round()
    webhook = register(api.manager, receiver.url)
    with pytest.raises(ZeroDivisionError), api.context.database.write() as session:
        close_round(session, SYSTEM, round_id)
        raise ZeroDivisionError
    assert deliveries(api, webhook) == []


def test_a_retry_waits_and_repeats_the_id_and_the_body(api, receiver):
    webhook = register(api.manager, receiver.url)
    receiver.replies += [(500, {}), (500, {})]
    api.open_round()
    send_due_messages(api.context)
    send_without_waiting(api)
    send_due_messages(api.context)
    (waiting,) = deliveries(api, webhook)
    assert (waiting["status"], waiting["attempts"], waiting["status_code"]) == ("pending", 2, 500)
    assert 200 < wait_of(waiting) <= 330

    send_without_waiting(api)
    (delivered,) = deliveries(api, webhook)
    assert (delivered["status"], delivered["error"], len(receiver.messages)) == ("delivered", None, 3)
    assert {message.headers["webhook-id"] for message in receiver.messages} == {delivered["message_id"]}
    assert all(message.event == delivered["body"] for message in receiver.messages)


def test_an_overloaded_receiver_gets_nothing_until_retry_after(api, receiver):
    webhook = register(api.manager, receiver.url)
    receiver.replies.append((429, {"retry-after": "9" * 400}))
    api.open_round()
    api.open_round()
    send_due_messages(api.context)
    assert len(receiver.messages) == 1
    assert [wait_of(delivery) for delivery in deliveries(api, webhook)] == [pytest.approx(86_400, abs=300)] * 2


@pytest.mark.parametrize(("status", "attempts"), [(410, 1), (404, 10)])
def test_a_dead_receiver_is_disabled_until_its_owner_says_otherwise(api, receiver, status, attempts):
    webhook = register(api.manager, receiver.url)
    path = f"/v1/webhooks/{webhook['id']}"
    receiver.replies += [(status, {})] * attempts
    api.open_round()
    for _ in range(attempts + 1):
        send_without_waiting(api)
    api.open_round()
    (failed,) = deliveries(api, webhook)
    assert (failed["status"], failed["attempts"]) == ("failed", attempts)
    assert answer(api.manager.get(path))["disabled_reason"]
    assert answer(api.manager.post(f"{path}/deliveries/{failed['id']}/retry"), 409)["code"] == "webhook_disabled"

    answer(api.manager.patch(path, json={"enabled": True}))
    answer(api.manager.post(f"{path}/deliveries/{failed['id']}/retry"), 202)
    send_due_messages(api.context)
    assert deliveries(api, webhook)[0]["status"] == "delivered"


def test_senders_that_race_send_each_message_once(api, receiver):
    register(api.manager, receiver.url)
    network_id = api.network()
    round_ids = [api.open_round(network_id=network_id) for _ in range(10)]
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(send_due_messages, [api.context] * 3))
    assert sorted(message.event["data"]["round_id"] for message in receiver.messages) == round_ids


def test_a_message_whose_sender_died_is_sent_by_another(api, receiver, monkeypatch):
    register(api.manager, receiver.url)
    api.open_round()
    assert outbox._claim(api.context, [])
    send_due_messages(api.context)
    assert receiver.messages == []
    monkeypatch.setattr(outbox, "utc_now", lambda: utc_now() + outbox.CLAIMED_FOR)
    send_due_messages(api.context)
    assert receiver.events("/") == ["round.opened"]


def test_one_accounts_silent_receivers_hold_up_nobody_else(api, receiver):
    api.configure(webhook_senders=2)
    for _ in range(3):
        register(api.operator(), f"{receiver.url}/silent")
    register(api.manager, f"{receiver.url}/manager")
    api.open_round()
    with ThreadPoolExecutor(1) as pool:
        sending = pool.submit(send_due_messages, api.context)
        wait_for(lambda: receiver.events("/manager") and receiver.events("/silent"))
        hanging = len(receiver.events("/silent"))
        receiver.closing.set()
        sending.result()
    assert hanging == 1


def test_the_old_secret_signs_for_a_day(api, receiver):
    old = register(api.manager, receiver.url)
    new = answer(api.manager.post(f"/v1/webhooks/{old['id']}/secret"))
    api.open_round()
    send_due_messages(api.context)
    with api.context.database.write() as session:
        session.get(Webhook, old["id"]).previous_secret_expires_at -= timedelta(hours=24)
    api.open_round()
    send_due_messages(api.context)
    during, after = receiver.messages
    for webhook, message in [(old, during), (new, during), (new, after)]:
        assert Verifier(webhook["secret"]).verify(message.body, message.headers)
    with pytest.raises(WebhookVerificationError):
        Verifier(old["secret"]).verify(after.body, after.headers)


def test_an_account_with_no_key_left_hears_nothing(api, receiver):
    register(api.operator(), receiver.url)
    api.open_round()
    assert api.manager.delete(f"/v1/keys/{answer(api.operator().get('/v1/me'))['key_id']}").is_success
    api.open_round()
    send_due_messages(api.context)
    assert receiver.messages == []


def test_the_setting_is_heeded_again_when_sending(api, receiver):
    webhook = register(api.manager, receiver.url)
    api.configure(webhook_allow_private=False)
    assert answer(api.manager.post("/v1/webhooks", json={"url": receiver.url}), 422)["errors"][0]["field"] == "url"
    assert api.manager.patch(f"/v1/webhooks/{webhook['id']}", json={"url": receiver.url}).status_code == 422
    api.open_round()
    send_due_messages(api.context)
    assert receiver.messages == []
    assert "RAILBID_WEBHOOK_ALLOW_PRIVATE" in deliveries(api, webhook)[0]["error"]


def test_a_webhook_is_its_owners_alone(api, receiver):
    webhook = register(api.operator(), f"{receiver.url}/token-1234")
    path = f"/v1/webhooks/{webhook['id']}"
    api.open_round()
    (delivery,) = answer(api.operator().get(f"{path}/deliveries"))["items"]
    retry = f"deliveries/{delivery['id']}/retry"
    calls = [("GET", path), ("PATCH", path), ("DELETE", path), ("POST", f"{path}/secret")]
    for other in (api.operator("Rival Rail"), api.manager):
        assert answer(other.get("/v1/webhooks"))["items"] == []
        through_own = f"/v1/webhooks/{register(other, receiver.url)['id']}/{retry}"
        for method, url in [*calls, ("GET", f"{path}/deliveries"), ("POST", f"{path}/{retry}"), ("POST", through_own)]:
            assert other.request(method, url, json={}).status_code == 404
    assert "secret" not in answer(api.operator().get(path))
    assert "token-1234" not in api.manager.get("/v1/audit").text
    assert api.operator().delete(path).status_code == 204
    send_due_messages(api.context)
    assert receiver.messages == []


def test_limits(api, receiver):
    asked = api.operator().post("/v1/webhooks", json={"url": receiver.url, "events": ["clearing.failed"]})
    assert answer(asked, 422)["errors"][0]["field"] == "events"
    for _ in range(20):
        register(api.operator(), receiver.url)
    assert answer(api.operator().post("/v1/webhooks", json={"url": receiver.url}), 409)["code"] == "too_many_webhooks"
